package dev.rollcall.core.moves.round;

import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What chance leaves of an election, without names.
 *
 * @param leader the number of the message that the well-behaved winner sends; negative if there is no such winner
 * @param contenders how many impersonated processors the adversary may put in the winner's place
 */
public record Election(int leader, int contenders) {
    /** The round elects nobody. */
    public static final Election NONE = new Election(-1, 0);

    /** The adversary names any leader for each processor. */
    public static final Election OPEN = new Election(-2, 0);

    /** Whether all are sure to get the same well-behaved leader. */
    public boolean isGood() {
        return leader >= 0 && contenders == 0;
    }

    /**
     * The elections that can happen. A good one is among them even where its chance is 0, since the adversary can make
     * an open one good.
     *
     * @param broadcasts the well-behaved processors' messages
     */
    static List<Election> possible(LeaderOracle oracle, Multiset broadcasts, int impersonated) {
        List<Election> elections = new ArrayList<>();
        if (oracle instanceof LeaderOracle.Coin coin
                && !coin.probability().exact().isOne()) {
            elections.add(OPEN);
        }
        for (int contenders = 0; contenders <= (oracle instanceof LeaderOracle.Vrf ? impersonated : 0); contenders++) {
            for (int message : broadcasts.distinct()) {
                elections.add(new Election(message, contenders));
            }
        }
        return elections;
    }

    /** For how many different winners this stands; 1 if it has none. */
    public int winners(Multiset broadcasts) {
        return leader < 0 ? 1 : broadcasts.countOf(leader);
    }

    /** One election for all that have the same {@link #chance}. */
    public Election withAnyWinner() {
        return leader > 0 ? new Election(0, contenders) : this;
    }

    /** The chance of this with one particular winner. */
    public BigFraction chance(LeaderOracle oracle, int wellBehaved, int impersonated) {
        if (equals(NONE)) {
            return BigFraction.ONE;
        }
        if (oracle instanceof LeaderOracle.Coin coin) {
            BigFraction good = coin.probability().exact();
            return equals(OPEN) ? BigFraction.ONE.subtract(good) : good.divide(wellBehaved);
        }
        // The best tickets are those of impersonated processors, and the next is the winner's.
        int online = wellBehaved + impersonated;
        BigFraction chance = BigFraction.of(1, online - contenders);
        for (int drawn = 0; drawn < contenders; drawn++) {
            chance = chance.multiply(BigFraction.of(impersonated - drawn, online - drawn));
        }
        return chance;
    }
}
