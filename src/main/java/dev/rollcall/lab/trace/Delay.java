package dev.rollcall.lab.trace;

import dev.rollcall.core.model.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says why a trial was slow, which it was if its processors still differed when some task began for the second time. */
final class Delay {
    /** So that the first rounds of a very long trial can be read without running all of it. */
    private static final int MOST_ROUNDS = 1000;

    /** For each election that left the processors divided, whether it was good. */
    private final List<Boolean> failed = new ArrayList<>();

    private @Nullable RoundView previous;
    private boolean slow;
    private int dividedUntil;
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
        int first = round.groups().get(0).value();
        if (round.groups().stream().anyMatch(group -> group.value() != first)) {
            dividedUntil = round.round();
            impersonated = Math.max(impersonated, round.impersonated().size());
            tosses += round.tosses() == null ? 0 : 1;
            if (round.goodElection() != null) {
                failed.add(round.goodElection());
            }
        }
        previous = round;
        return round.round() == MOST_ROUNDS;
    }

    private String inWords() {
        int good = (int) failed.stream().filter(Boolean::booleanValue).count();
        int bad = failed.size() - good;
        String until =
                " different values until round " + dividedUntil + (dividedUntil == MOST_ROUNDS ? " at least" : "");
        String elections = (bad == 0 ? "" : Phrases.count(bad, "bad election"))
                + (good == 0
                        ? (bad > 1 ? " in a row" : "")
                        : (bad == 0 ? "" : " and ") + Phrases.count(good, "good election"));
        if (!failed.isEmpty() || tosses > 0) {
            return (failed.isEmpty() ? Phrases.count(tosses, "round") + " of coins" : elections)
                    + " left the processors with" + until + ".";
        }
        String changes = setChanges == 0
                ? ""
                : " and " + Phrases.count(setChanges, "change") + " in who is online or impersonated";
        return "The processors held" + until + ", against up to " + impersonated + " impersonated" + changes + ".";
    }
}
