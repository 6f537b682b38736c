package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.schedule.Draw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An attack on any protocol. In each round it tries the protocol's own rule on what the impersonated could all send and
 * on the leaders that it could name. Among the results in which a processor does not decide, it leads some of the next
 * round's senders to the highest state and the others to the lowest. It looks no further than that round.
 */
public final class Steering implements Adversary {
    /** What to steer towards. By default, half of the senders to the largest value and half to the smallest. */
    public interface Aim {
        default int rank(Turn turn, State state) {
            return state.value();
        }

        /** How many of the well-behaved of the next round should be in a state of the highest rank. */
        default int wanted(Turn turn, Attendance next) {
            return next.wellBehaved().size() / 2;
        }
    }

    private static final int MOST_LEADERS = 8;

    /** What the impersonated all send to a receiver, or null for nothing; its leader; and what comes of it. */
    private record Treatment(@Nullable Message message, int leader, int rank, boolean decides) {}

    /** The two ends of what can be made of a group. */
    private record Range(ProcessorSet members, Treatment low, Treatment high) {}

    private final Arena arena;
    private final Aim aim;
    private final Adversary inChains;
    private final Map<Integer, ProcessorSet> followers = new LinkedHashMap<>();

    public Steering(Arena arena, Aim aim) {
        this.arena = arena;
        this.aim = aim;
        this.inChains = new Equivocate().start(arena);
    }

    @Override
    public List<Send> send(Turn turn) {
        if (turn.step() == Step.CHAIN) {
            return inChains.send(turn);
        }
        if (turn.relays() || turn.situation().round().rule() == null) {
            return List.of();
        }
        followers.clear();
        Map<Message, ProcessorSet> audiences = new LinkedHashMap<>();
        divide(turn, bestRanges(turn), (receivers, treatment) -> {
            followers.merge(treatment.leader(), receivers, ProcessorSet::union);
            if (treatment.message() != null) {
                audiences.merge(treatment.message(), receivers, ProcessorSet::union);
            }
        });
        List<Send> sends = new ArrayList<>();
        audiences.forEach((message, to) -> {
            if (message.kind() == Message.Kind.LAMBDA && turn.step() == Step.SIGN) {
                // Two signed messages make everyone deliver lambda.
                sends.add(turn.say(turn.impersonated(), to, turn.voteFor(0)));
                sends.add(turn.say(turn.impersonated(), to, Message.junk()));
            } else {
                sends.add(turn.say(turn.impersonated(), to, message));
            }
        });
        return sends;
    }

    /** A plain round lets each receiver get another message. In the others, all get the one that divides them most. */
    private List<Range> bestRanges(Turn turn) {
        List<@Nullable Message> messages = new ArrayList<>();
        if (!turn.impersonated().isEmpty()) {
            int value = turn.groups().get(0).input();
            messages.add(turn.step() == Step.PLAIN ? Message.junk() : Message.lambda());
            messages.addAll(turn.situation().round().forgeable(value, turn.rivalOf(value)));
        }
        messages.add(null);
        if (turn.step() == Step.PLAIN) {
            return ranges(turn, turn.situation(), messages);
        }
        return messages.stream()
                .map(message -> ranges(turn, turn.situation(), Collections.singletonList(message)))
                .min(Comparator.comparing(Steering::allDecide)
                        .thenComparing(ranges -> highest(ranges) == lowest(ranges)))
                .orElseThrow();
    }

    private <S extends State> List<Range> ranges(Turn turn, Situation<S> situation, List<@Nullable Message> messages) {
        List<Integer> leaders = leaders(turn);
        List<Heard> views = messages.stream()
                .map(message ->
                        message == null ? turn.broadcasts() : turn.broadcasts().with(turn.impersonated(), message))
                .toList();
        Comparator<Treatment> undecidedFirst = Comparator.comparing(Treatment::decides);
        List<Range> ranges = new ArrayList<>();
        for (int group = 0; group < situation.states().size(); group++) {
            List<Treatment> treatments = new ArrayList<>();
            for (int index = 0; index < views.size(); index++) {
                for (int leader : leaders) {
                    S after = situation
                            .guard()
                            .react(
                                    situation.round(),
                                    situation.states().get(group),
                                    new Inbox(views.get(index), leader))
                            .state();
                    treatments.add(new Treatment(
                            messages.get(index), leader, aim.rank(turn, after), situation.decides(after)));
                }
            }
            ranges.add(new Range(
                    turn.groups().get(group).members(),
                    Collections.min(treatments, undecidedFirst.thenComparingInt(Treatment::rank)),
                    Collections.min(treatments, undecidedFirst.thenComparingInt(treatment -> -treatment.rank()))));
        }
        return ranges;
    }

    /** One leader for each different thing that a leader can be heard to say. */
    private List<Integer> leaders(Turn turn) {
        if (turn.draw() instanceof Draw.Settled settled) {
            return List.of(settled.leaders().leaderOf(1));
        }
        if (turn.draw() instanceof Draw.Tickets tickets) {
            return Stream.concat(
                            Stream.of(tickets.bestWellBehaved()),
                            tickets.contenders().stream().limit(1))
                    .toList();
        }
        if (turn.draw() == null) {
            return List.of(0);
        }
        return Stream.concat(
                        IntStream.range(
                                        0,
                                        Math.min(MOST_LEADERS, turn.broadcasts().size()))
                                .mapToObj(turn.broadcasts()::senders),
                        Stream.of(
                                turn.impersonated(),
                                arena.all().minus(turn.attendance().online())))
                .filter(set -> !set.isEmpty())
                .map(ProcessorSet::first)
                .toList();
    }

    private void divide(Turn turn, List<Range> ranges, BiConsumer<ProcessorSet, Treatment> treat) {
        Attendance next = arena.timeline().at(turn.lastRound() + 1);
        int top = highest(ranges);
        int missing = aim.wanted(turn, next);
        for (Range range : ranges) {
            missing -= range.low().rank() == top
                    ? range.members().intersect(next.wellBehaved()).size()
                    : 0;
        }
        for (Range range : ranges) {
            ProcessorSet raised = ProcessorSet.EMPTY;
            if (range.low().rank() < top && range.high().rank() == top) {
                ProcessorSet senders =
                        range.members().intersect(next.wellBehaved()).lowest(missing);
                ProcessorSet others = range.members().minus(next.wellBehaved());
                missing -= senders.size();
                raised = senders.union(others.lowest(others.size() / 2));
                treat.accept(raised, range.high());
            }
            treat.accept(range.members().minus(raised), range.low());
        }
    }

    private static boolean allDecide(List<Range> ranges) {
        return ranges.stream().allMatch(range -> range.low().decides());
    }

    private static int highest(List<Range> ranges) {
        return ranges.stream().mapToInt(range -> range.high().rank()).max().orElseThrow();
    }

    private static int lowest(List<Range> ranges) {
        return ranges.stream().mapToInt(range -> range.low().rank()).min().orElseThrow();
    }

    @Override
    public Leaders nameLeaders(Turn turn) {
        return new Leaders.Few(followers.entrySet().stream()
                .map(entry -> new Following(entry.getValue(), entry.getKey()))
                .toList());
    }

    @Override
    public ProcessorSet showTicket(Turn turn, int contender) {
        return followers.getOrDefault(contender, ProcessorSet.EMPTY);
    }
}
