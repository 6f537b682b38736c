package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Message;
import java.util.ArrayList;
import java.util.List;

/** Algorithm 2: conciliator and commit-adopt in turn. A processor decides at its first commit, and carries on. */
final class Consensus {
    private Consensus() {}

    @FunctionalInterface
    private interface Conciliators {
        List<Group> run(int instance, List<Group> inputs);
    }

    static void probabilistic(Execution execution, List<Group> inputs) {
        alternate(execution, inputs, (instance, values) -> ProbabilisticConciliator.run(execution, values));
    }

    /** The k-th conciliator has N = 2^k. */
    static void deterministic(Execution execution, List<Group> inputs, Extraction extraction) {
        alternate(
                execution,
                inputs,
                (instance, values) -> DeterministicConciliator.run(execution, values, 1 << instance, extraction));
    }

    private static void alternate(Execution execution, List<Group> inputs, Conciliators conciliators) {
        List<Group> values = inputs;
        for (int instance = 1; !execution.isOver(); instance++) {
            List<Group> conciliated = Group.carryOver(conciliators.run(instance, values));
            List<Group> graded = CommitAdopt.run(execution, conciliated);
            execution.output(decisions(graded));
            values = Group.carryOver(graded);
        }
    }

    private static List<Group> decisions(List<Group> graded) {
        List<Group> decisions = new ArrayList<>();
        for (Group group : graded) {
            if (group.message().kind() == Message.Kind.COMMIT) {
                decisions.add(Group.starting(group.members(), group.message().value()));
            }
        }
        return decisions;
    }
}
