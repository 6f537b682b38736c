package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Message;
import java.util.List;

/** Definition 2: if one processor commits a value, all commit or adopt it. */
public final class CommitAdoptAgreement {
    private CommitAdoptAgreement() {}

    public static void check(List<Group> outputs, Findings findings) {
        for (int index = 0; index < outputs.size(); index++) {
            Group output = outputs.get(index);
            if (output.message().kind() == Message.Kind.COMMIT) {
                findings.record(Property.COMMIT_ADOPT_AGREEMENT, Outputs.dissentFrom(output, outputs));
                return;
            }
        }
    }
}
