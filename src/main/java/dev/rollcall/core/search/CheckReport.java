package dev.rollcall.core.search;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.shrink.Counterexample;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What an exhaustive check found.
 *
 * @param outcomes how many pairs (every processor's input, every processor's output) are reachable; null unless the
 *     protocol has a last round, and the search with the ordinary messages ran to its end
 * @param states how many states there are at the start of a round, up to the order of the processors; likewise,
 *     for a protocol that repeats
 * @param stoppedBecause which bound ended the check early, as a clause; null if it is complete
 * @param messages for each round of the lead-in and of a period, in order, what the adversary could send
 * @param further null if there are none, or if a property broke without them
 */
public record CheckReport(
        @Nullable BigInteger outcomes,
        @Nullable Integer states,
        @Nullable String stoppedBecause,
        List<Finding> findings,
        List<RoundMessages> messages,
        @Nullable FurtherMessages further) {
    /**
     * What is known of one property.
     *
     * @param checked a built-in property, or one of the protocol's own
     * @param tested in how many of the cases examined its premise held, after the reductions
     */
    public record Finding(
            NamedProperty checked, long tested, @Nullable Counterexample counterexample) {}

    /** What the adversary could send in one round, in ascending order. In chains these are the values that it could sign. */
    public record RoundMessages(String round, List<Message> messages) {
        public RoundMessages {
            messages = List.copyOf(messages);
        }
    }

    /**
     * Messages beyond the check's values that a rule tells from junk. No figure counts the executions that have them.
     *
     * @param covered whether the properties were checked with them. If not, that would have taken too much work
     */
    public record FurtherMessages(List<Message> messages, boolean covered) {
        public FurtherMessages {
            messages = List.copyOf(messages);
        }

        /** Those that a second search had in some round, and the first had not. */
        public static FurtherMessages between(List<RoundMessages> first, List<RoundMessages> second, boolean covered) {
            Set<Message> further = new TreeSet<>();
            for (int place = 0; place < first.size(); place++) {
                List<Message> before = first.get(place).messages();
                second.get(place).messages().stream()
                        .filter(message -> !before.contains(message))
                        .forEach(further::add);
            }
            return new FurtherMessages(List.copyOf(further), covered);
        }
    }

    public CheckReport {
        findings = List.copyOf(findings);
        messages = List.copyOf(messages);
    }

    public boolean complete() {
        return stoppedBecause == null;
    }

    /** Whether no execution that is covered breaks any of the properties. Never true of an incomplete check. */
    public boolean holds() {
        return complete() && counterexample() == null;
    }

    /** That of the first property that breaks, or null. */
    public @Nullable Counterexample counterexample() {
        return findings.stream()
                .map(Finding::counterexample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
