package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import java.util.List;
import java.util.OptionalInt;

/** Algorithm 4: commit-adopt, then one round in which all announce its output and may follow a leader. */
public final class ProbabilisticConciliator {
    private ProbabilisticConciliator() {}

    /** What to output, having heard the others' commit-adopt outputs. */
    public static Conclusion output(int input, Heard announced, int leader) {
        OptionalInt committed = announced.majority(Kind.COMMIT);
        if (committed.isPresent()) {
            return new Conclusion(Rule.MAJORITY_COMMIT, Message.value(committed.getAsInt()));
        }
        OptionalInt fromLeader = announced.valueFrom(leader, Kind.COMMIT, Kind.ADOPT);
        if (fromLeader.isPresent()) {
            return new Conclusion(Rule.LEADER_VALUE, Message.value(fromLeader.getAsInt()));
        }
        return new Conclusion(Rule.NO_LEADER_VALUE, Message.value(input));
    }

    static List<Group> run(Execution execution, List<Group> inputs) {
        execution.begin(Task.CONCILIATOR);
        List<Group> graded = CommitAdopt.run(execution, inputs);
        List<Group> outputs = execution.electionRound(graded, ProbabilisticConciliator::output);
        execution.end(Task.CONCILIATOR, inputs, outputs);
        return outputs;
    }
}
