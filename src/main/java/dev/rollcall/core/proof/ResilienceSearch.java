package dev.rollcall.core.proof;

import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.search.CheckReport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bisects on {@code below}. A larger share allows every execution that a smaller one does, so what breaks under one
 * fraction breaks under all above it. A try decides only the properties, and the whole check runs once at the end.
 */
final class ResilienceSearch {
    /** Three guesses, and bisection on some 152,000 fractions. */
    private static final int TRIES = 21;

    private enum Outcome {
        HOLDS,
        BREAKS,
        /** A rule may throw in a case that its author holds to be impossible. */
        FAILS,
        UNKNOWN
    }

    private final EveryN check;
    private final BooleanSupplier cancelled;
    private final Budget progress;
    private final List<Share> fractions = fractions();

    /** The indices of the greatest fraction that is known to hold, and of the least that is known not to. */
    private int holds = -1;

    private int breaks = fractions.size();
    private boolean fails;
    private int tries;

    ResilienceSearch(EveryN check, BooleanSupplier cancelled, IntConsumer progress) {
        this.check = check;
        this.cancelled = cancelled;
        this.progress = new Budget(cancelled, progress);
    }

    /** The Farey sequence up to 1/2, in which each term follows from the two before it. */
    private static List<Share> fractions() {
        List<Share> fractions = new ArrayList<>(
                List.of(new Share(1, Resilience.MOST_DENOMINATOR), new Share(1, Resilience.MOST_DENOMINATOR - 1)));
        while (!fractions.get(fractions.size() - 1).equals(Share.HALF)) {
            Share before = fractions.get(fractions.size() - 2);
            Share last = fractions.get(fractions.size() - 1);
            int factor = (Resilience.MOST_DENOMINATOR + before.denominator()) / last.denominator();
            fractions.add(new Share(
                    factor * last.numerator() - before.numerator(),
                    factor * last.denominator() - before.denominator()));
        }
        return fractions;
    }

    Resilience run() {
        for (boolean whole = false; ; whole = true) {
            int index = narrow(whole);
            EveryNAnswer answer = at(index).run(cancelled, done -> progress.reach(0.5 + 0.5 * done / Budget.WHOLE));
            if (index == breaks || answer.report().counterexample() == null) {
                boolean ended = holds + 1 == breaks;
                return new Resilience(
                        ended && holds >= 0 ? fractions.get(holds) : null,
                        ended && breaks < fractions.size() ? fractions.get(breaks) : null,
                        fails,
                        at(index),
                        answer);
            }
            // One of its checks of small n has found more than the try did, so from here on a try is a whole check.
            holds = -1;
            breaks = index;
            fails = false;
        }
    }

    /** Gives the index at which to run the whole check. */
    private int narrow(boolean whole) {
        int stated = (int) fractions.stream()
                        .takeWhile(share -> !share.isAbove(check.protocol().resilience()))
                        .count()
                - 1;
        while (holds + 1 < breaks) {
            // Most protocols have the resilience that they state, and two tries then settle it.
            int index = IntStream.of(stated, stated + 1, fractions.size() - 1, (holds + breaks) / 2)
                    .filter(guess -> holds < guess && guess < breaks)
                    .findFirst()
                    .orElseThrow();
            Outcome outcome = tryOut(at(index), whole);
            if (outcome == Outcome.UNKNOWN) {
                return index;
            } else if (outcome == Outcome.HOLDS) {
                holds = index;
            } else {
                breaks = index;
                fails = outcome == Outcome.FAILS;
            }
            progress.reach(0.5 * Math.min(++tries, TRIES) / TRIES);
        }
        return Math.max(holds, 0);
    }

    private Outcome tryOut(EveryN tried, boolean whole) {
        Budget budget = new Budget(cancelled, done -> {});
        try {
            if (whole) {
                CheckReport report = tried.run(budget).report();
                return outcome(report.counterexample() != null, report.stoppedBecause());
            }
            Verdict verdict = Verdict.of(tried, budget);
            return outcome(!verdict.broken().isEmpty(), verdict.stoppedBecause());
        } catch (FaultyProtocolException fault) {
            return Outcome.FAILS;
        }
    }

    private static Outcome outcome(boolean broken, @Nullable String stoppedBecause) {
        return broken ? Outcome.BREAKS : stoppedBecause == null ? Outcome.HOLDS : Outcome.UNKNOWN;
    }

    private EveryN at(int index) {
        return check.under(fractions.get(index));
    }
}
