package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import java.util.List;
import java.util.OptionalInt;

/** Algorithm 3: commit-adopt, in two rounds of the no-equivocation model. */
public final class CommitAdopt {
    private CommitAdopt() {}

    /** Step (b): what to broadcast, having heard the inputs. */
    public static Conclusion propose(Heard inputs) {
        OptionalInt majority = inputs.majority(Kind.VALUE);
        if (majority.isPresent()) {
            return new Conclusion(Rule.MAJORITY_VALUE, Message.proposeCommit(majority.getAsInt()));
        }
        return new Conclusion(Rule.NO_MAJORITY, Message.noCommit());
    }

    /** Step (c): what to output, having heard the proposals. */
    public static Conclusion output(int input, Heard proposals) {
        OptionalInt majority = proposals.majority(Kind.PROPOSE_COMMIT);
        if (majority.isPresent()) {
            return new Conclusion(Rule.MAJORITY_PROPOSAL, Message.commit(majority.getAsInt()));
        }
        OptionalInt mostProposed = proposals.plurality(Kind.PROPOSE_COMMIT);
        if (mostProposed.isPresent()) {
            return new Conclusion(Rule.MOST_PROPOSED, Message.adopt(mostProposed.getAsInt()));
        }
        return new Conclusion(Rule.OWN_INPUT, Message.adopt(input));
    }

    static List<Group> run(Execution execution, List<Group> inputs) {
        execution.begin(Task.COMMIT_ADOPT);
        List<Group> proposals = execution.noEquivocationRound(Phase.INPUT, inputs, (input, heard) -> propose(heard));
        List<Group> outputs = execution.noEquivocationRound(Phase.PROPOSAL, proposals, CommitAdopt::output);
        execution.end(Task.COMMIT_ADOPT, inputs, outputs);
        return outputs;
    }
}
