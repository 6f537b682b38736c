package dev.rollcall.core.shrink;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Holds the smallest draft so far that breaks a property, and tries others by running them in the engine. */
final class Attempts {
    /** Makes a draft without the items from {@code start} to just before {@code end}; null if that makes no sense. */
    @FunctionalInterface
    interface Cut {
        @Nullable
        Draft without(Draft draft, int start, int end);
    }

    private final NamedProperty property;
    private final BooleanSupplier stopped;
    private Draft best;
    private Violation violation;
    private long accepted;

    /** Throws {@link IllegalStateException} unless the engine finds that the draft breaks the property. */
    Attempts(Draft start, NamedProperty property, BooleanSupplier stopped) {
        this.property = property;
        this.stopped = stopped;
        Violation found = violationIn(new Simulation(start.spec()).run(1, stopped), property);
        if (found == null) {
            throw new IllegalStateException("an execution that should break " + property + " keeps it when replayed");
        }
        this.violation = found;
        this.best = start.withRounds(start.rounds().subList(0, found.round()));
    }

    static @Nullable Violation violationIn(TrialResult result, NamedProperty property) {
        return result.violations().stream()
                .filter(found -> found.broken().equals(property))
                .findFirst()
                .orElse(null);
    }

    Draft best() {
        return best;
    }

    Counterexample result(boolean minimal) {
        return new Counterexample(best.spec(), violation, minimal);
    }

    /** Takes the candidate, up to the round of its violation, if the model allows it and it breaks the property. */
    boolean attempt(@Nullable Draft candidate) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("the shrinking was stopped");
        }
        Violation found = candidate == null ? null : run(candidate.spec());
        if (candidate == null || found == null) {
            return false;
        }
        best = candidate.withRounds(candidate.rounds().subList(0, found.round()));
        violation = found;
        accepted++;
        return true;
    }

    private @Nullable Violation run(Spec spec) {
        try {
            return spec.faults().isEmpty() ? violationIn(new Simulation(spec).run(1, stopped), property) : null;
        } catch (ModelViolationException | TooLargeException refused) {
            return null;
        }
    }

    /** Tries to cut runs of items, from long ones down to single items, and from the back, since later ones need earlier. */
    void halving(ToIntFunction<Draft> count, Cut cut) {
        for (int length = Integer.highestOneBit(count.applyAsInt(best)); length > 0; length /= 2) {
            int end = count.applyAsInt(best);
            while (end > 0) {
                int start = Math.max(0, end - length);
                end = attempt(cut.without(best, start, end)) ? Math.min(start, count.applyAsInt(best)) : start;
            }
        }
    }

    /** Repeats a pass until it finds nothing. Each draft that it takes must be smaller, or this would not end. */
    void repeat(Runnable pass) {
        long before;
        do {
            before = accepted;
            pass.run();
        } while (accepted > before);
    }

    /** The value that each processor holds at the end of a round of the best draft. */
    List<Integer> valuesAfter(int round) {
        List<Integer> values = new ArrayList<>(best.inputs());
        new Simulation(best.withRounds(best.rounds().subList(0, round)).spec())
                .trace(
                        1,
                        trace -> trace.groups()
                                .forEach(group -> Arrays.stream(
                                                group.processors().toArray())
                                        .forEach(processor -> values.set(processor - 1, group.value()))),
                        stopped);
        return values;
    }
}
