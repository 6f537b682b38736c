package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what is wrong with a check before it runs. */
final class CheckRules {
    private static final int MOST_VALUES = 8;
    private static final int MOST_CONCILIATOR_ROUNDS = 8;

    private static final List<Algorithm> CHECKED = List.of(
            Algorithm.COMMIT_ADOPT,
            Algorithm.PROBABILISTIC_CONCILIATOR,
            Algorithm.DETERMINISTIC_CONCILIATOR,
            Algorithm.NO_EQUIVOCATION);

    private CheckRules() {}

    static List<Fault> faultsOf(Check check) {
        Faults faults = new Faults();
        faults.requireRange("values", check.values(), 1, MOST_VALUES);
        if (!CHECKED.contains(check.algorithm())) {
            faults.add(
                    "algorithm",
                    check.algorithm() + " has no exhaustive check. These have one, and consensus is made of them: "
                            + CHECKED.stream().map(Algorithm::toString).collect(Collectors.joining(", ")));
            return faults.list();
        }
        int most = mostProcessors(check);
        if (check.n() > most) {
            faults.add(
                    "n",
                    check.n() + " processors are too many to check " + check.algorithm() + " exhaustively in the "
                            + check.model() + " model: the most is " + most
                            + "; an experiment can sample larger systems");
        } else {
            faults.requireRange("n", check.n(), 1, most);
        }
        Integer rounds = check.conciliatorRounds();
        if (rounds != null && check.n() <= most) {
            faults.requireRange("conciliatorRounds", rounds, 1, MOST_CONCILIATOR_ROUNDS);
        }
        // Which settings go together is the engine's to say, since a counterexample has to run there.
        Set<String> named = faults.list().stream().map(Fault::field).collect(Collectors.toSet());
        for (Fault fault : check.settings().faults()) {
            if (!named.contains(fault.field())
                    && !(named.contains("n") && fault.field().equals("conciliatorRounds"))) {
                faults.add(fault.field(), fault.message());
            }
        }
        return faults.list();
    }

    /** Up to these a check may still end as incomplete, depending on the values and the weakenings. */
    private static int mostProcessors(Check check) {
        if (!check.algorithm().has(Algorithm.Trait.RUNS_NATIVELY)) {
            return 6;
        }
        return check.model() == Model.IIAB && !check.weaken().contains(Weakening.NO_SIMULATION) ? 8 : 16;
    }
}
