package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the adversary can make each processor conclude in one voting round, move by move. */
final class Menus {
    private static final int BYTES_PER_MENU = 200;
    private static final int BYTES_PER_INPUT = 80;
    private static final int BYTES_PER_ENTRY = 48;

    /**
     * The states among which the adversary chooses, for each processor on its own, after one move and election.
     *
     * @param byInput at index v, sorted, those open to a processor whose input is v
     */
    record Menu(List<List<Local>> byInput, boolean goodElection) {}

    /** All that the receivers can tell of the sets and the broadcasts, when they do not go by names. */
    private record Audible(List<Message> wellBehaved, int impersonated) {}

    private record Turn(Attendance sets, Heard broadcasts, Audible audible) {}

    /** Each processor gets any one of the leaders. */
    private record Election(List<Integer> leaders, boolean good) {}

    private record Cause(Heard heard, int leader) {}

    private final Check check;
    private final VotingRound round;
    private final Medium medium;
    private final Budget budget;
    private final Map<Audible, List<Menu>> byAudible = new HashMap<>();
    private final Map<Menu, Menu> known = new HashMap<>();

    Menus(Check check, VotingRound round, Medium medium, Budget budget) {
        this.check = check;
        this.round = round;
        this.medium = medium;
        this.budget = budget;
    }

    /** The menus of all sets, moves and elections, when the processors are about to send these messages. */
    Set<Menu> after(List<Message> messages) {
        Set<Menu> menus = new LinkedHashSet<>();
        for (Turn turn : turns(messages)) {
            List<Menu> ofTurn = byAudible.computeIfAbsent(turn.audible(), audible -> menusOf(turn));
            budget.spend(ofTurn.size());
            menus.addAll(ofTurn);
        }
        return menus;
    }

    private List<Menu> menusOf(Turn turn) {
        Set<Menu> menus = new LinkedHashSet<>();
        for (Medium.Move move : medium.moves(turn.sets(), turn.broadcasts(), round.alphabet())) {
            List<Heard> views = move.views();
            for (Election election : elections(turn)) {
                List<List<Local>> byInput = new ArrayList<>();
                for (int input = 0; input < check.values(); input++) {
                    byInput.add(List.copyOf(causes(input, views, election).keySet()));
                }
                menus.add(known.computeIfAbsent(new Menu(byInput, election.good()), menu -> {
                    budget.keep(BYTES_PER_MENU + (long) BYTES_PER_INPUT * check.values());
                    return menu;
                }));
            }
        }
        budget.keep(BYTES_PER_MENU + 4L * (menus.size() + check.n()) + BYTES_PER_ENTRY);
        return List.copyOf(menus);
    }

    private SortedMap<Local, Cause> causes(int input, List<Heard> views, Election election) {
        SortedMap<Local, Cause> causes = new TreeMap<>();
        for (Heard heard : views) {
            budget.spend(election.leaders().size());
            for (int leader : election.leaders()) {
                Message next = round.rule().apply(input, heard, leader).message();
                causes.putIfAbsent(new Local(input, next), new Cause(heard, leader));
            }
        }
        return causes;
    }

    private List<Election> elections(Turn turn) {
        if (!round.elects()) {
            return List.of(new Election(List.of(0), false));
        }
        List<Election> elections = new ArrayList<>();
        elections.add(new Election(IntStream.rangeClosed(1, check.n()).boxed().toList(), false));
        for (int index = 0; index < turn.broadcasts().size(); index++) {
            elections.add(new Election(List.of(turn.broadcasts().senders(index).first()), true));
        }
        return elections;
    }

    /** One choice of the sets for each multiset of well-behaved messages and each number of impersonated. */
    private List<Turn> turns(List<Message> messages) {
        Heard.Builder builder = new Heard.Builder();
        for (int processor = 1; processor <= messages.size(); processor++) {
            builder.add(ProcessorSet.of(processor), messages.get(processor - 1));
        }
        Heard everyone = builder.build();
        List<List<ProcessorSet>> options = IntStream.range(0, everyone.size())
                .mapToObj(everyone::senders)
                .map(alike -> IntStream.rangeClosed(0, alike.size())
                        .mapToObj(alike::lowest)
                        .toList())
                .toList();
        List<Turn> turns = new ArrayList<>();
        for (List<ProcessorSet> parts : Choices.all(options)) {
            budget.spend(2L * check.n());
            budget.requireRoom((long) turns.size() * Medium.BYTES_PER_VIEW);
            ProcessorSet wellBehaved = parts.stream().reduce(ProcessorSet.EMPTY, ProcessorSet::union);
            Heard broadcasts = everyone.restrictedTo(wellBehaved);
            List<Message> sent = new ArrayList<>();
            for (int index = 0; index < parts.size(); index++) {
                sent.addAll(Collections.nCopies(parts.get(index).size(), everyone.message(index)));
            }
            for (int count = 0; check.allows(wellBehaved.size(), count); count++) {
                ProcessorSet impersonated =
                        everyone.heardOf().minus(wellBehaved).lowest(count);
                Attendance sets = Attendance.of(wellBehaved.union(impersonated), impersonated);
                turns.add(new Turn(sets, broadcasts, new Audible(sent, count)));
            }
        }
        return turns;
    }

    /** Adds a round that leads from one state to the other. */
    void write(Script script, State from, State to) {
        for (Turn turn : turns(from.locals().stream().map(Local::message).toList())) {
            List<Menu> menus = byAudible.getOrDefault(turn.audible(), List.of());
            if (menus.stream().anyMatch(menu -> offers(menu, to)) && write(script, turn, to)) {
                return;
            }
        }
        throw new IllegalStateException("no round leads from " + from + " to " + to + ": a rule goes by names");
    }

    private static boolean offers(Menu menu, State state) {
        return menu.goodElection() == state.mustAgree()
                && state.locals().stream()
                        .allMatch(local -> menu.byInput().get(local.input()).contains(local));
    }

    private boolean write(Script script, Turn turn, State to) {
        for (Medium.Move move : medium.moves(turn.sets(), turn.broadcasts(), round.alphabet())) {
            List<Heard> views = move.views();
            for (Election election : elections(turn)) {
                Map<Local, Cause> causes = new HashMap<>();
                for (int input = 0; input < check.values(); input++) {
                    causes.putAll(causes(input, views, election));
                }
                if (election.good() == to.mustAgree() && causes.keySet().containsAll(to.locals())) {
                    List<Cause> chosen = to.locals().stream()
                            .map(local -> Objects.requireNonNull(causes.get(local)))
                            .toList();
                    move.write(script, chosen.stream().map(Cause::heard).toList());
                    if (round.elects()) {
                        script.elect(chosen.stream().map(Cause::leader).toList());
                    }
                    return true;
                }
            }
        }
        return false;
    }
}
