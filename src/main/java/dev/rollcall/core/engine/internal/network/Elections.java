package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Draw;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.ArrayList;
import java.util.List;

/** The elections of one trial: the oracle draws, and the adversary settles what the draw leaves open. */
public final class Elections {
    private final LeaderOracle oracle;
    private final Chance chance;
    private final Arena arena;
    private final Adversary adversary;
    private int held;

    public Elections(LeaderOracle oracle, Chance chance, Arena arena, Adversary adversary) {
        this.oracle = oracle;
        this.chance = chance;
        this.arena = arena;
        this.adversary = adversary;
    }

    public Draw draw(Attendance attendance) {
        return oracle.draw(++held, arena.all(), attendance, chance);
    }

    /** The leaders of the election that was drawn for {@code turn}. */
    public Leaders settle(Turn turn) {
        if (turn.draw() instanceof Draw.Settled settled) {
            return settled.leaders();
        }
        if (turn.draw() instanceof Draw.Tickets tickets) {
            return bestSeen(turn, tickets);
        }
        Leaders named = adversary.nameLeaders(turn);
        if (named instanceof Leaders.Few few) {
            requireOneForEach(few, turn.round());
        }
        if (named != null) {
            return named;
        }
        int[] online = turn.attendance().online().toArray();
        return new Leaders.Each(
                arena.all().size(), processor -> online[arena.chance().below(online.length)]);
    }

    /** A processor in no following would drop out of the trial, and one in two would be in two states. */
    private void requireOneForEach(Leaders.Few leaders, int round) {
        ProcessorSet led = ProcessorSet.EMPTY;
        long places = 0;
        for (Following following : leaders.followings()) {
            if (!following.followers().isEmpty() && !arena.all().contains(following.leader())) {
                throw new ModelViolationException(
                        round, "there is no processor " + following.leader() + " to be a leader");
            }
            led = led.union(following.followers());
            places += following.followers().size();
        }
        if (places != led.size() || !led.equals(arena.all())) {
            throw new ModelViolationException(
                    round,
                    "the adversary must name one leader for each of the "
                            + arena.all().size() + " processors");
        }
    }

    private Leaders bestSeen(Turn turn, Draw.Tickets tickets) {
        List<Following> followings = new ArrayList<>();
        ProcessorSet remaining = arena.all();
        for (int index = 0; index < tickets.contenders().size() && !remaining.isEmpty(); index++) {
            int contender = tickets.contenders().get(index);
            ProcessorSet followers = adversary.showTicket(turn, contender).intersect(remaining);
            if (!followers.isEmpty()) {
                followings.add(new Following(followers, contender));
                remaining = remaining.minus(followers);
            }
        }
        if (!remaining.isEmpty()) {
            followings.add(new Following(remaining, tickets.bestWellBehaved()));
        }
        return new Leaders.Few(followings);
    }
}
