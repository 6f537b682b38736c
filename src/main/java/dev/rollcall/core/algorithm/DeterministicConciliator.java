package dev.rollcall.core.algorithm;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import dev.rollcall.core.model.ProcessorSet;
import java.util.List;
import java.util.OptionalInt;

/** Algorithm 5: N rounds of Dolev-Strong to agree on who had which input, and one round to vote on a candidate. */
public final class DeterministicConciliator {
    private DeterministicConciliator() {}

    /** The set e_p after a round whose chains carried the pairs {@code received}. */
    public static Pairs extract(Pairs held, Pairs received, Extraction extraction) {
        Pairs result = held;
        // Values come in ascending order, so within one round the smallest is first.
        for (int index = 0; index < received.size(); index++) {
            ProcessorSet origins = received.origins(index);
            ProcessorSet kept = extraction == Extraction.FIRST_VALUE ? origins.minus(result.origins()) : origins;
            result = result.with(kept, received.value(index));
        }
        return result;
    }

    /** What to broadcast in round N + 1. The set is never empty, since round 1 has a well-behaved sender. */
    public static Conclusion candidate(Pairs held) {
        OptionalInt majority = held.byValue().majority(Kind.VALUE);
        if (majority.isPresent()) {
            return new Conclusion(Rule.MAJORITY_OF_ORIGINS, Message.value(majority.getAsInt()));
        }
        return new Conclusion(Rule.SMALLEST_VALUE, Message.value(held.value(0)));
    }

    /** What to output, having heard the candidates. */
    public static Conclusion output(int candidate, Heard candidates) {
        OptionalInt majority = candidates.majority(Kind.VALUE);
        if (majority.isPresent()) {
            return new Conclusion(Rule.MAJORITY_CANDIDATE, Message.value(majority.getAsInt()));
        }
        return new Conclusion(Rule.OWN_CANDIDATE, Message.value(candidate));
    }

    static List<Group> run(Execution execution, List<Group> inputs, int rounds, Extraction extraction) {
        execution.begin(Task.CONCILIATOR);
        List<Group> candidates = execution.chainRounds(
                rounds,
                inputs,
                (held, received) -> extract(held, received, extraction),
                DeterministicConciliator::candidate);
        List<Group> outputs = execution.plainRound(Phase.CANDIDATE, candidates, DeterministicConciliator::output);
        execution.end(Task.CONCILIATOR, inputs, outputs);
        return outputs;
    }
}
