package dev.rollcall.core.game;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.walk.GameGraph;
import dev.rollcall.core.moves.walk.Walk;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.CheckReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Runs a check and, if its protocol repeats, solves the game between the adversary and chance on the same states. */
public final class Game {
    private static final int PERIODS_REPORTED = 20;

    /** A witness runs for this many times its mean, so that no trial is cut short in practice. */
    private static final int MEANS_PER_WITNESS = 50;

    /**
     * What a check found.
     *
     * @param worstCase null unless the protocol repeats and the report has its {@linkplain CheckReport#states states}
     */
    public record Answer(CheckReport report, @Nullable WorstCase worstCase) {}

    private Game() {}

    /** As {@link Check#run}. The progress is an estimate of the work done, in parts of {@link Budget#WHOLE}. */
    public static Answer solve(Check check, BooleanSupplier cancelled, IntConsumer progress) {
        return solve(check, new Budget(cancelled, progress));
    }

    /** The same within a given budget. Not stable. */
    public static Answer solve(Check check, Budget budget) {
        List<WorstCase> solved = new ArrayList<>();
        CheckReport report = check.run(budget, (scope, walk) -> solved.add(worstCase(scope, walk, budget)));
        return new Answer(report, report.states() == null ? null : solved.get(0));
    }

    /**
     * The value of any game: the largest expected latency from the worst of some nodes, or null if from one of them the
     * adversary has some chance to go on for ever.
     */
    public static @Nullable BigFraction worstMean(GameGraph graph, Collection<Integer> starts, Budget budget) {
        Solution solution = new Solution(graph, budget);
        return solution.mean(Collections.max(starts, solution.worth()));
    }

    private static WorstCase worstCase(Scope scope, Walk walk, Budget budget) {
        Solution solution = new Solution(walk.graph(), budget);
        Walk.Start worst = solution.worstOf(walk.starts());
        BigFraction mean = solution.mean(worst.node());
        List<BigFraction> undecided =
                solution.undecided(walk.starts().stream().map(Walk.Start::node).toList(), PERIODS_REPORTED);
        Spec witness = scope.impersonated() == null ? null : witness(scope, worst.inputs(), mean, budget);
        return new WorstCase(
                mean,
                undecided,
                scope.settings().leadInLength(),
                scope.settings().periodLength(),
                witness);
    }

    /** Null if the optimal adversary cannot play these settings, or plays a game that is worth less. */
    private static @Nullable Spec witness(
            Scope scope, List<Integer> inputs, @Nullable BigFraction mean, Budget budget) {
        double rounds =
                Math.max(scope.settings().maxRounds(), mean == null ? 0 : MEANS_PER_WITNESS * mean.doubleValue());
        Spec spec = scope.settings().toBuilder()
                .inputs(new Inputs.Explicit(inputs))
                .adversary(new Optimal())
                .maxRounds((int) Math.min(Spec.MAX_ROUNDS, rounds))
                .build();
        if (!spec.faults().isEmpty()) {
            return null;
        }
        Scope played = Optimal.scopeOf(spec);
        try {
            return played.equals(scope)
                            || Objects.equals(
                                    mean,
                                    Strategies.of(played, budget::isCancelled).meanFrom(inputs))
                    ? spec
                    : null;
        } catch (TooLargeException unsolved) {
            return null;
        }
    }
}
