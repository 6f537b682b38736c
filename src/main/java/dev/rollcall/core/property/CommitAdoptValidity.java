package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Message;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Definition 2: if all processors have the same input, all commit it. */
public final class CommitAdoptValidity {
    private CommitAdoptValidity() {}

    /** {@code common} is the input that all had, if they had the same. */
    public static void check(OptionalInt common, List<Group> outputs, Findings findings) {
        if (common.isPresent()) {
            findings.record(Property.COMMIT_ADOPT_VALIDITY, counterexample(common.getAsInt(), outputs));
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
