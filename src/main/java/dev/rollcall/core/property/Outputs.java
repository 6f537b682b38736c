package dev.rollcall.core.property;

import dev.rollcall.core.model.Group;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions that several checkers ask of a task's outputs. */
public final class Outputs {
    private Outputs() {}

    /** Whether all of these carry one value. */
    public static boolean agree(List<Group> groups) {
        return otherThan(groups.get(0).message().value(), groups) == null;
    }

    /** A group that carries another value, if there is one. */
    static @Nullable Group otherThan(int value, List<Group> groups) {
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            if (group.message().value() != value) {
                return group;
            }
        }
        return null;
    }

    /** Names an output whose value is not that of {@code one}; null if there is none. */
    static @Nullable String dissentFrom(Group one, List<Group> outputs) {
        Group other = otherThan(one.message().value(), outputs);
        return other == null ? null : describe(one) + ", but " + describe(other);
    }

    /** Names an output whose value is not the input that all had; null if there is none. */
    static @Nullable String strayFrom(int input, List<Group> outputs) {
        Group other = otherThan(input, outputs);
        return other == null ? null : despite(input, other);
    }

    static String despite(int input, Group output) {
        return "all had the input " + input + ", but " + describe(output);
    }

    private static String describe(Group output) {
        return "processor " + output.members().first() + " outputs " + output.message();
    }
}
