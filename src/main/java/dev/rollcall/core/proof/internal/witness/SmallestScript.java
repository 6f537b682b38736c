package dev.rollcall.core.proof.internal.witness;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.round.StateSet;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.SetGraph.Step;
import dev.rollcall.core.proof.internal.sets.SetSearch.Path;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks along some paths for the fewest processors that break a property, and has the engine replay their script. */
public final class SmallestScript {
    /** A script for more would hardly fit a request. */
    public static final int MOST_PROCESSORS = 20_000;

    /** Beyond this, trying to do without each send and each receiver takes too many replays. */
    private static final int MOST_TIDIED = 150;

    /** How many sizes are searched at once. Rounding leaves only some sizes with a solution, so one would be too few. */
    private static final int WINDOW = 32;

    private static final long STEPS_TO_FIND = 8_000_000;
    private static final long STEPS_TO_IMPROVE = 1_000_000;

    private final UnfoldedProtocol protocol;
    private final NamedProperty property;
    private final BooleanSupplier cancelled;

    private SmallestScript(UnfoldedProtocol protocol, NamedProperty property, BooleanSupplier cancelled) {
        this.protocol = protocol;
        this.property = property;
        this.cancelled = cancelled;
    }

    /** Null if none was found with up to {@link #MOST_PROCESSORS}. */
    public static @Nullable Counterexample along(
            List<Path> paths, NamedProperty property, UnfoldedProtocol protocol, BooleanSupplier cancelled) {
        SmallestScript search = new SmallestScript(protocol, property, cancelled);
        Counterexample best = null;
        for (Path path : paths) {
            Counterexample found = search.along(
                    path, best == null ? MOST_PROCESSORS : best.script().n() - 1);
            best = found == null ? best : found;
        }
        return best == null || best.script().n() > MOST_TIDIED
                ? best
                : Shrinker.tidy(best.script(), property, cancelled);
    }

    /**
     * Asks first only for the states that the violation needs. An author's property can be broken by a set and by a part
     * of it and not by those between, and then it takes the very sets of the path.
     */
    private @Nullable Counterexample along(Path path, int most) {
        Spec script = smallest(new CountedPath(protocol, path, List.of(), needed(path)), most);
        Counterexample replayed = script == null ? null : replay(script);
        if (script == null || replayed != null) {
            return replayed;
        }
        script = smallest(new CountedPath(protocol, path, path.inputs(), reactedOn(path)), most);
        replayed = script == null ? null : replay(script);
        if (script != null && replayed == null) {
            throw new IllegalStateException("the engine does not find " + property + " broken by its counterexample");
        }
        return replayed;
    }

    private @Nullable Spec smallest(CountedPath path, int most) {
        Spec first = any(path, most);
        // Bisection misses a script in which many are offline, so the last search allows any number online.
        return first == null ? null : lowered(path, bisected(path, first), 0, stepsUpTo(most));
    }

    /** Tries sizes with nearly all processors online, which is quick at any size. */
    private Spec bisected(CountedPath path, Spec start) {
        Spec best = start;
        int tooFew = 0;
        while (best.n() - tooFew > WINDOW) {
            int middle = (tooFew + best.n()) / 2;
            Spec found = path.smallestScript(Math.max(0, middle - WINDOW), middle, middle, budget(STEPS_TO_IMPROVE));
            if (found == null) {
                tooFew = middle;
            } else {
                best = found;
            }
        }
        return tooFew > WINDOW ? lowered(path, best, tooFew - WINDOW, STEPS_TO_IMPROVE) : best;
    }

    /** The solver lowers n by about one at a time. */
    private Spec lowered(CountedPath path, Spec script, int least, long steps) {
        return Objects.requireNonNullElse(path.smallestScript(least, 0, script.n() - 1, budget(steps)), script);
    }

    /** Branch and bound climbs from small sizes one at a time. If that finds nothing, it starts again higher up. */
    private @Nullable Spec any(CountedPath path, int most) {
        return (most < MOST_PROCESSORS ? IntStream.of(0) : IntStream.of(0, 1_000, 4_000, 16_000))
                .mapToObj(least -> path.smallestScript(least, most, most, budget(stepsUpTo(most))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A path gets less work once another has given a script. */
    private static long stepsUpTo(int most) {
        return most < MOST_PROCESSORS ? STEPS_TO_IMPROVE : STEPS_TO_FIND;
    }

    private Budget budget(long steps) {
        return new Budget(steps, Budget.MOST_BYTES, cancelled);
    }

    private @Nullable Counterexample replay(Spec script) {
        return new Simulation(script)
                .run(1, cancelled).violations().stream()
                        .filter(violation -> violation.broken().equals(property))
                        .map(violation -> new Counterexample(script, violation, false))
                        .findFirst()
                        .orElse(null);
    }

    /** For each step, the states without which the checkers would miss the violation. */
    private List<StateSet> needed(Path path) {
        List<StateSet> sets = new ArrayList<>(reactedOn(path));
        List<StateSet> needed = new ArrayList<>();
        for (int index = 0; index < sets.size(); index++) {
            int step = index;
            StateSet whole = sets.get(step);
            boolean anyWillDo = whole.stream().allMatch(state -> breaks(path, sets, step, StateSet.of(state)));
            for (int state : whole.toList()) {
                StateSet without = sets.get(step).filter(other -> other != state);
                if (without.size() > 0 && breaks(path, sets, step, without)) {
                    sets.set(step, without);
                }
            }
            needed.add(anyWillDo ? StateSet.EMPTY : sets.get(step));
        }
        return needed;
    }

    /** Whether the checkers find the violation at the end of these sets, with one of them replaced. */
    private boolean breaks(Path path, List<StateSet> sets, int replaced, StateSet replacement) {
        int history = path.steps().get(0).from().history();
        Findings findings = new Findings();
        for (int index = 0; index < sets.size(); index++) {
            Step step = path.steps().get(index);
            int place = step.from().place();
            findings = new Findings();
            history = protocol.between()
                    .examine(
                            place,
                            (index == replaced ? replacement : sets.get(index)).toList(),
                            protocol.between()
                                    .elected(place, history, step.leadership().isGood()),
                            false,
                            findings);
        }
        return findings.violations().stream()
                .anyMatch(violation -> violation.broken().equals(property));
    }

    private static List<StateSet> reactedOn(Path path) {
        return path.steps().stream().map(Step::reacted).toList();
    }
}
