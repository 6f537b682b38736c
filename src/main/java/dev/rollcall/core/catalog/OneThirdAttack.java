package dev.rollcall.core.catalog;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Attack;
import dev.rollcall.core.adversary.Steering;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.State;

/**
 * The attack on {@link OneThirdConsensus}. It keeps a value just short of two thirds, and lifts it over that for a third
 * of the processors. Their votes and those of F can then make any receiver hold that value, while the rest follow the
 * leader's coin. Only a good election whose coin shows that same value ends it.
 */
public record OneThirdAttack() implements Attack, Steering.Aim {
    @Override
    public boolean targets(Protocol<?> protocol) {
        return protocol instanceof OneThirdConsensus;
    }

    @Override
    public Adversary start(Arena arena) {
        return new Steering(arena, this);
    }

    @Override
    public int rank(Turn turn, State state) {
        return isVote(turn) ? state.value() : ((OneThirdConsensus.Holder) state).backed();
    }

    @Override
    public int wanted(Turn turn, Attendance next) {
        return (isVote(turn) ? Share.TWO_THIRDS : Share.THIRD).of(next.online().size());
    }

    @Override
    public boolean areExtremes(Turn turn, int lowest, int highest) {
        return lowest == (isVote(turn) ? 0 : OneThirdConsensus.NONE) && highest == 1;
    }

    private static boolean isVote(Turn turn) {
        return turn.situation().round().elects();
    }
}
