package dev.rollcall.core.search.internal.chain;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.search.internal.chain.RelayPlan.Offer;
import dev.rollcall.core.search.internal.chain.RelayPlan.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explores rounds 1 to N of chains for one schedule and one vector of states. All that ties the
 * receivers together is in which round each forged pair is first relayed, and by whom. Given that, each processor has
 * its own set of sets of pairs that it may hold. Sets of pairs are written as {@link PairCodes}.
 */
public final class Relays {
    private static final int BYTES_PER_ENTRY = 200;
    private static final int STEPS_PER_EXTRACTION = 20;

    /** The start of a round. */
    private record Position(int round, List<List<Long>> held, long broadcast, long spread) {}

    private record Reception(List<Long> held, Offer offer) {}

    private record Holding(int signer, List<Long> held) {}

    private final int n;
    private final Locals<?> locals;
    private final List<Attendance> rounds;
    private final List<Integer> signers;
    private final Budget budget;
    private final PairCodes codes;
    private final ForgedChains forgery;
    private final Set<Position> visited = new HashSet<>();
    private final Map<Reception, List<Long>> extracted = new HashMap<>();
    private final Map<Holding, List<Integer>> reactions = new HashMap<>();

    /** With the state of processor p, as it signs its value, at index p - 1. */
    public Relays(
            Scope scope,
            Locals<?> locals,
            PairCodes codes,
            List<Attendance> rounds,
            List<Integer> signers,
            Budget budget) {
        this.n = scope.n();
        this.locals = locals;
        this.rounds = rounds;
        this.signers = signers;
        this.budget = budget;
        this.codes = codes;
        this.forgery = new ForgedChains(scope, rounds);
    }

    /** Gives each plan with the states that it leaves open to each processor. */
    public void explore(BiConsumer<RelayPlan, List<List<Integer>>> plans) {
        long broadcast = 0;
        for (int origin : rounds.get(0).wellBehaved().toArray()) {
            int value = locals.message(0, signers.get(origin - 1)).value();
            broadcast |= 1L << codes.bit(origin, value);
        }
        explore(new Position(1, Collections.nCopies(n, List.of(0L)), broadcast, broadcast), List.of(), plans);
    }

    private void explore(Position position, List<Stage> stages, BiConsumer<RelayPlan, List<List<Integer>>> plans) {
        if (position.round() > rounds.size()) {
            List<List<Integer>> open = IntStream.range(0, n)
                    .mapToObj(place -> react(
                            new Holding(signers.get(place), position.held().get(place))))
                    .toList();
            plans.accept(new RelayPlan(codes, forgery, rounds, stages), open);
            return;
        }
        List<Integer> forged = new ArrayList<>();
        List<List<Integer>> relayers = new ArrayList<>();
        for (int bit = 0; bit < codes.size(); bit++) {
            boolean spread = (position.spread() >> bit & 1) != 0;
            Signed chain = spread ? null : forgery.chain(codes.origin(bit), codes.value(bit), position.round());
            if (chain != null) {
                forged.add(bit);
                // 0 stands for none.
                relayers.add(IntStream.rangeClosed(0, n)
                        .filter(processor -> processor == 0 || forgery.isRelayedBy(processor, chain))
                        .boxed()
                        .toList());
            }
        }
        budget.spend(codes.size() + 4L * n * forged.size());
        for (List<Integer> chosen : Choices.all(relayers)) {
            budget.spend(2L * n);
            List<Offer> offers = new ArrayList<>();
            for (int processor = 1; processor <= n; processor++) {
                offers.add(offer(processor, position.broadcast(), forged, relayers, chosen));
            }
            long relayed = 0;
            for (int index = 0; index < forged.size(); index++) {
                relayed |= chosen.get(index) == 0 ? 0 : 1L << forged.get(index);
            }
            List<List<Long>> held = IntStream.range(0, n)
                    .mapToObj(place -> receive(new Reception(position.held().get(place), offers.get(place))))
                    .toList();
            Position next = new Position(position.round() + 1, held, relayed, position.spread() | relayed);
            if (visited.add(next)) {
                budget.keep(BYTES_PER_ENTRY);
                Stage stage = new Stage(position.broadcast(), offers);
                explore(next, Stream.concat(stages.stream(), Stream.of(stage)).toList(), plans);
            }
        }
    }

    /** The chosen relayer has to get a pair. If there is none, all who would relay it have to miss it. */
    private static Offer offer(
            int processor, long broadcast, List<Integer> forged, List<List<Integer>> relayers, List<Integer> chosen) {
        long certain = broadcast;
        long optional = 0;
        for (int index = 0; index < forged.size(); index++) {
            if (chosen.get(index) == processor) {
                certain |= 1L << forged.get(index);
            } else if (chosen.get(index) != 0 || !relayers.get(index).contains(processor)) {
                optional |= 1L << forged.get(index);
            }
        }
        return new Offer(certain, optional);
    }

    private List<Long> receive(Reception reception) {
        return extracted.computeIfAbsent(reception, unseen -> {
            budget.requireRoom(
                    (long) BYTES_PER_ENTRY << Long.bitCount(reception.offer().optional()));
            Set<Long> next = new TreeSet<>();
            for (long received : reception.offer().receptions()) {
                for (long held : reception.held()) {
                    budget.spend(STEPS_PER_EXTRACTION);
                    next.add(codes.extract(held, received));
                }
            }
            budget.keep(BYTES_PER_ENTRY + 24L * next.size());
            return List.copyOf(next);
        });
    }

    private List<Integer> react(Holding holding) {
        return reactions.computeIfAbsent(holding, unseen -> {
            budget.spend((long) STEPS_PER_EXTRACTION * holding.held().size());
            return holding.held().stream()
                    .map(held -> codes.react(holding.signer(), held))
                    .distinct()
                    .sorted()
                    .toList();
        });
    }
}
