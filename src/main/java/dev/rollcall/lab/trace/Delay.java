package dev.rollcall.lab.trace;

import dev.rollcall.core.model.Phrases;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says why a trial was slow, which it was if its processors still differed when some task began for the second time. */
final class Delay {
    /** So that the first rounds of a very long trial can be read without running all of it. */
    private static final int MOST_ROUNDS = 1000;

    private @Nullable RoundView previous;
    private boolean slow;
    private int dividedUntil;

    // Each of these counts only the rounds that left the processors divided.
    private int badElections;
    private int goodElections;
    private int tosses;
    private int impersonated;
    private int setChanges;

    private Delay() {}

    /** Null if it was not slow. */
    static @Nullable String explain(Consumer<Consumer<RoundView>> rounds) {
        Delay delay = new Delay();
        Enough.takeUntil(rounds, delay::take);
        return delay.slow ? delay.inWords() : null;
    }

    private boolean take(RoundView round) {
        if (previous != null && dividedUntil == previous.round()) {
            slow |= round.instance() > 1;
            boolean same = round.online().equals(previous.online())
                    && round.impersonated().equals(previous.impersonated());
            setChanges += same ? 0 : 1;
        }
        if (round.groups().stream().map(RoundView.Receivers::value).distinct().count() > 1) {
            dividedUntil = round.round();
            impersonated = Math.max(impersonated, round.impersonated().size());
            tosses += round.tosses() == null ? 0 : 1;
            badElections += Boolean.FALSE.equals(round.goodElection()) ? 1 : 0;
            goodElections += Boolean.TRUE.equals(round.goodElection()) ? 1 : 0;
        }
        previous = round;
        return round.round() == MOST_ROUNDS;
    }

    private String inWords() {
        String until =
                " different values until round " + dividedUntil + (dividedUntil == MOST_ROUNDS ? " at least" : "");
        String bad = Phrases.count(badElections, "bad election");
        String left = " left the processors with" + until + ".";
        if (goodElections > 0) {
            return (badElections > 0 ? bad + " and " : "") + Phrases.count(goodElections, "good election") + left;
        }
        if (badElections > 0) {
            return bad + (badElections > 1 ? " in a row" : "") + left;
        }
        if (tosses > 0) {
            return Phrases.count(tosses, "round") + " of coins" + left;
        }
        String changes = setChanges == 0
                ? ""
                : " and " + Phrases.count(setChanges, "change") + " in who is online or impersonated";
        return "The processors held" + until + ", against up to " + impersonated + " impersonated" + changes + ".";
    }
}
