package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.LeaderOracle;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** @deprecated use {@link dev.rollcall.core.search.Check}, which takes any protocol */
@Deprecated
public record Check(
        Algorithm algorithm,
        int n,
        int values,
        Set<Weakening> weaken,
        Model model,
        Extraction extraction,
        @Nullable Integer conciliatorRounds) {
    public Check {
        dev.rollcall.core.search.Check filled =
                current(algorithm, n, values, weaken, model, extraction, conciliatorRounds);
        weaken = filled.weaken();
        conciliatorRounds = filled.conciliatorRounds();
    }

    public static Check of(Algorithm algorithm, int n, int values, Weakening... weaken) {
        Set<Weakening> set = Set.copyOf(Arrays.asList(weaken));
        return new Check(algorithm, n, values, set, defaultModel(algorithm, set), Extraction.ALL_VALUES, null);
    }

    public static Model defaultModel(Algorithm algorithm, Set<Weakening> weaken) {
        return dev.rollcall.core.search.Check.defaultModel(algorithm.protocol(), weaken);
    }

    public List<Fault> faults() {
        return current().faults();
    }

    public Verdict run(BooleanSupplier cancelled) {
        return Verdict.of(current().run(cancelled, done -> {}));
    }

    private dev.rollcall.core.search.Check current() {
        return current(algorithm, n, values, weaken, model, extraction, conciliatorRounds);
    }

    private static dev.rollcall.core.search.Check current(
            Algorithm algorithm,
            int n,
            int values,
            Set<Weakening> weaken,
            Model model,
            Extraction extraction,
            @Nullable Integer conciliatorRounds) {
        return new dev.rollcall.core.search.Check(
                algorithm.protocol(),
                n,
                values,
                weaken,
                model,
                extraction,
                conciliatorRounds,
                LeaderOracle.Coin.defaults(n),
                null,
                null);
    }
}
