package dev.rollcall.core.adversary;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.schedule.Draw;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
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

        /** Whether no state can rank below the one or above the other. Saying so only saves time. */
        default boolean areExtremes(Turn turn, int lowest, int highest) {
            return false;
        }
    }

    private static final int MOST_LEADERS = 8;

    /** What a receiver has from each of the impersonated; its leader; and what comes of it. */
    private record Treatment(Cell cell, int leader, int rank, boolean decides) {
        /** Not to decide counts most, and then the rank: the higher for a direction of 1, the lower for -1. */
        boolean beats(@Nullable Treatment other, int direction) {
            return other == null
                    || (decides == other.decides ? Integer.compare(rank, other.rank) == direction : other.decides);
        }
    }

    /** The two ends of what can be made of a group. Of treatments that do equally well, it keeps the first. */
    private static final class Range {
        final ProcessorSet members;
        private final List<State> reached = new ArrayList<>(4);
        private @Nullable Treatment low;
        private @Nullable Treatment high;

        /** Whether no other treatment can do better at either end. */
        boolean whole;

        Range(ProcessorSet members) {
            this.members = members;
        }

        boolean isNew(State state) {
            return !reached.contains(state) && reached.add(state);
        }

        void widen(Treatment treatment) {
            low = treatment.beats(low, -1) ? treatment : low;
            high = treatment.beats(high, 1) ? treatment : high;
        }

        Treatment low() {
            return Objects.requireNonNull(low);
        }

        Treatment high() {
            return Objects.requireNonNull(high);
        }
    }

    private final Arena arena;
    private final Aim aim;
    private final Adversary inChains;
    private final Map<Integer, ProcessorSet> followers = new LinkedHashMap<>();

    /** The sends of each IIAB round of the protocol's running round. */
    private List<List<Send>> plan = List.of();

    public Steering(Arena arena, Aim aim) {
        this.arena = arena;
        this.aim = aim;
        this.inChains = new Equivocate().start(arena);
    }

    @Override
    public List<Send> send(Turn turn) {
        if (turn.delivery().relaysChains()) {
            return inChains.send(turn);
        }
        if (!turn.relays()) {
            plan = turn.situation().round().rule() == null ? List.of() : plan(turn);
        }
        int step = turn.round() - turn.firstRound();
        return step < plan.size() ? plan.get(step) : List.of();
    }

    /** Takes the stance that divides the receivers most. */
    private List<List<Send>> plan(Turn turn) {
        Options options = new Options(arena, turn);
        List<Integer> leaders = leaders(turn);
        List<Range> best = null;
        for (List<Cell> cells : options.stances()) {
            List<Range> ranges = ranges(turn, turn.situation(), options, cells, leaders);
            best = best == null || shortcoming(ranges) < shortcoming(best) ? ranges : best;
        }
        followers.clear();
        Map<Cell, ProcessorSet> audiences = new LinkedHashMap<>();
        divide(turn, Objects.requireNonNull(best), (receivers, treatment) -> {
            followers.merge(treatment.leader(), receivers, ProcessorSet::union);
            audiences.merge(treatment.cell(), receivers, ProcessorSet::union);
        });
        return options.sends(audiences);
    }

    /** It is bad if all end with one rank, and worse if all decide. */
    private static int shortcoming(List<Range> ranges) {
        return (allDecide(ranges) ? 2 : 0) + (highest(ranges) == lowest(ranges) ? 1 : 0);
    }

    /** Tries each cell with each leader on each group, until no group can be taken any further. */
    private <S extends State> List<Range> ranges(
            Turn turn, Situation<S> situation, Options options, List<Cell> cells, List<Integer> leaders) {
        List<Range> ranges = new ArrayList<>();
        for (int group = 0; group < situation.states().size(); group++) {
            ranges.add(new Range(turn.groups().get(group).members()));
        }
        int open = ranges.size();
        for (int index = 0; index < cells.size() && open > 0; index++) {
            Cell cell = cells.get(index);
            Heard heard = options.heard(cell);
            for (int leader : leaders) {
                Inbox inbox = new Inbox(heard, leader);
                for (int group = 0; group < ranges.size(); group++) {
                    Range range = ranges.get(group);
                    if (!range.whole) {
                        S after = situation
                                .guard()
                                .tryOut(situation.round(), situation.states().get(group), inbox);
                        if (range.isNew(after)) {
                            range.widen(new Treatment(cell, leader, aim.rank(turn, after), situation.decides(after)));
                            range.whole = isWhole(turn, range);
                            open -= range.whole ? 1 : 0;
                        }
                    }
                }
            }
        }
        return ranges;
    }

    private boolean isWhole(Turn turn, Range range) {
        return !range.low().decides()
                && aim.areExtremes(turn, range.low().rank(), range.high().rank());
    }

    /** One leader for each different thing that a leader can be heard to say. */
    private List<Integer> leaders(Turn turn) {
        if (turn.draw() instanceof Draw.Settled settled) {
            return List.of(settled.leaders().leaderOf(1));
        }
        if (turn.draw() instanceof Draw.Tickets tickets) {
            return tickets.contenders().isEmpty()
                    ? List.of(tickets.bestWellBehaved())
                    : List.of(tickets.bestWellBehaved(), tickets.contenders().get(0));
        }
        if (turn.draw() == null) {
            return List.of(0);
        }
        List<Integer> leaders = new ArrayList<>();
        for (int index = 0; index < Math.min(MOST_LEADERS, turn.broadcasts().size()); index++) {
            leaders.add(turn.broadcasts().senders(index).first());
        }
        for (ProcessorSet others :
                List.of(turn.impersonated(), arena.all().minus(turn.attendance().online()))) {
            if (!others.isEmpty()) {
                leaders.add(others.first());
            }
        }
        return leaders;
    }

    private void divide(Turn turn, List<Range> ranges, BiConsumer<ProcessorSet, Treatment> treat) {
        Attendance next = arena.timeline().at(turn.lastRound() + 1);
        int top = highest(ranges);
        int missing = aim.wanted(turn, next);
        for (Range range : ranges) {
            missing -= range.low().rank() == top
                    ? range.members.intersect(next.wellBehaved()).size()
                    : 0;
        }
        for (Range range : ranges) {
            ProcessorSet raised = ProcessorSet.EMPTY;
            if (range.low().rank() < top && range.high().rank() == top) {
                ProcessorSet senders =
                        range.members.intersect(next.wellBehaved()).lowest(missing);
                ProcessorSet others = range.members.minus(next.wellBehaved());
                missing -= senders.size();
                raised = senders.union(others.lowest(others.size() / 2));
                treat.accept(raised, range.high());
            }
            treat.accept(range.members.minus(raised), range.low());
        }
    }

    private static boolean allDecide(List<Range> ranges) {
        for (Range range : ranges) {
            if (!range.low().decides()) {
                return false;
            }
        }
        return true;
    }

    private static int highest(List<Range> ranges) {
        int highest = Integer.MIN_VALUE;
        for (Range range : ranges) {
            highest = Math.max(highest, range.high().rank());
        }
        return highest;
    }

    private static int lowest(List<Range> ranges) {
        int lowest = Integer.MAX_VALUE;
        for (Range range : ranges) {
            lowest = Math.min(lowest, range.low().rank());
        }
        return lowest;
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
