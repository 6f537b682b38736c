package dev.rollcall.core.property;

import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.model.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Definition 2: if all processors have the same input, all commit it. */
public final class CommitAdoptValidity {
    private CommitAdoptValidity() {}

    public static void check(List<Group> inputs, List<Group> outputs, Findings findings) {
        if (Outputs.agree(inputs)) {
            findings.record(
                    Property.COMMIT_ADOPT_VALIDITY, counterexample(inputs.get(0).input(), outputs));
        }
    }

    private static @Nullable String counterexample(int input, List<Group> outputs) {
        for (Group output : outputs) {
            if (!output.message().equals(Message.commit(input))) {
                return Outputs.despite(input, output);
            }
        }
        return null;
    }
}
