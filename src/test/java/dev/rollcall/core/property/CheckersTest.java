package dev.rollcall.core.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each checker fires on a small counterexample, passes its repair, and counts only the cases that meet its premise. */
class CheckersTest {
    private static final List<Group> SAME = groups("0", "0");
    private static final List<Group> DIFFERENT = groups("0", "1");

    @Test
    void consensusAgreement() {
        assertFires(Property.CONSENSUS_AGREEMENT, ConsensusAgreement::check, SAME, DIFFERENT);
    }

    @Test
    void consensusValidity() {
        assertFires(
                Property.CONSENSUS_VALIDITY,
                (outputs, findings) -> ConsensusValidity.check(OptionalInt.of(0), outputs, findings),
                SAME,
                groups("1"));
        assertUntested(findings -> ConsensusValidity.check(OptionalInt.empty(), groups("2"), findings));
    }

    @Test
    void commitAdoptAgreement() {
        assertFires(
                Property.COMMIT_ADOPT_AGREEMENT,
                CommitAdoptAgreement::check,
                groups("adopt(0)", "commit(0)"),
                groups("adopt(1)", "commit(0)"));
        assertUntested(findings -> CommitAdoptAgreement.check(groups("adopt(0)", "adopt(1)"), findings));
    }

    @Test
    void commitAdoptValidity() {
        assertFires(
                Property.COMMIT_ADOPT_VALIDITY,
                (outputs, findings) -> CommitAdoptValidity.check(OptionalInt.of(0), outputs, findings),
                groups("commit(0)", "commit(0)"),
                groups("commit(0)", "adopt(0)"));
        assertUntested(findings -> CommitAdoptValidity.check(OptionalInt.empty(), groups("adopt(0)"), findings));
    }

    @Test
    void conciliatorValidity() {
        assertFires(
                Property.CONCILIATOR_VALIDITY,
                (outputs, findings) -> ConciliatorValidity.check(OptionalInt.of(0), outputs, findings),
                SAME,
                DIFFERENT);
        assertUntested(findings -> ConciliatorValidity.check(OptionalInt.empty(), DIFFERENT, findings));
    }

    @Test
    void agreementAfterAGoodElection() {
        assertFires(
                Property.GOOD_ELECTION_AGREEMENT,
                (outputs, findings) -> GoodElectionAgreement.check(true, outputs, findings),
                SAME,
                DIFFERENT);
        assertUntested(findings -> GoodElectionAgreement.check(false, DIFFERENT, findings));
    }

    @Test
    void deterministicAgreement() {
        assertFires(
                Property.DETERMINISTIC_AGREEMENT,
                (outputs, findings) -> DeterministicAgreement.check(true, outputs, findings),
                SAME,
                DIFFERENT);
        assertUntested(findings -> DeterministicAgreement.check(false, DIFFERENT, findings));
    }

    @Test
    void terminationBound() {
        assertFires(
                Property.TERMINATION_BOUND,
                (undecided, findings) -> TerminationBound.check(true, undecided, findings),
                ProcessorSet.EMPTY,
                ProcessorSet.of(2));
        assertUntested(findings -> TerminationBound.check(false, ProcessorSet.of(2), findings));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "-"})
    void noEquivocation(String second) {
        assertFires(
                Property.NO_EQUIVOCATION,
                NoEquivocationProperty::check,
                views("0 5", "lambda 5"),
                views("0 5", second + " 5"));
    }

    @Test
    void noTampering() {
        Heard sent = Heard.NOTHING.with(ProcessorSet.of(2), Message.value(5));
        assertFires(
                Property.NO_TAMPERING,
                (views, findings) -> NoTampering.check(sent, views, findings),
                views("0 5", "- 5"),
                views("0 5", "0 lambda"));
    }

    @Test
    void minorityCorruptionCountsAllWhomAnyoneHearsOf() {
        assertFires(
                Property.MINORITY_CORRUPTION,
                (views, findings) -> MinorityCorruption.check(ProcessorSet.of(1, 2), views, findings),
                views("0 0 lambda -", "0 0 - -"),
                views("0 0 lambda -", "0 0 - lambda"));
    }

    /** What two receivers deliver and have as likely from senders 1 and 2, of which 2 is well-behaved. */
    @ParameterizedTest
    @CsvSource({
        "0 5, 0 5, lambda 5, - 5",
        "0 5, 0 5, lambda 5, 1 5",
        "0 5, 0 5, 1 5, 1 5",
        "lambda 5, 0 5, - 5, - 5",
        "- 5, - 5, - lambda, - 5",
        "- 5, - 5, - 5, - -"
    })
    void gradecast(String delivered, String likely, String otherDelivered, String otherLikely) {
        Heard sent = Heard.NOTHING.with(ProcessorSet.of(2), Message.value(5));
        assertFires(
                Property.GRADECAST,
                (views, findings) -> Gradecast.check(sent, views, findings),
                graded(views("0 5", "lambda 5"), views("0 5", "0 5")),
                graded(views(delivered, otherDelivered), views(likely, otherLikely)));
    }

    @Test
    void gradecastAllowsNoSecondLikelyMessageBesideADeliveredOne() {
        Heard zero = Heard.NOTHING.with(ProcessorSet.of(1), Message.value(0));
        assertFires(
                Property.GRADECAST,
                (likely, findings) -> Gradecast.check(
                        Heard.NOTHING, List.of(new View(ProcessorSet.of(1), zero.withLikely(likely))), findings),
                zero,
                zero.with(ProcessorSet.of(1), Message.junk()));
    }

    private static List<View> graded(List<View> delivered, List<View> likely) {
        return IntStream.range(0, delivered.size())
                .mapToObj(index -> new View(
                        delivered.get(index).receivers(),
                        delivered
                                .get(index)
                                .heard()
                                .withLikely(likely.get(index).heard())))
                .toList();
    }

    private static <T> void assertFires(Property property, BiConsumer<T, Findings> checker, T good, T bad) {
        Findings findings = new Findings();
        checker.accept(good, findings);
        assertThat(findings.violations()).isEmpty();

        findings.enterRound(4);
        checker.accept(bad, findings);
        checker.accept(bad, findings);
        assertThat(findings.timesTested(property)).isEqualTo(3);
        assertThat(findings.violations())
                .singleElement()
                .returns(property, Violation::broken)
                .returns(4, Violation::round);
    }

    private static void assertUntested(Consumer<Findings> check) {
        Findings findings = new Findings();
        check.accept(findings);
        assertThat(Arrays.stream(Property.values()).mapToInt(findings::timesTested))
                .containsOnly(0);
    }

    private static List<Group> groups(String... messages) {
        return IntStream.range(0, messages.length)
                .mapToObj(index -> new Group(ProcessorSet.of(index + 1), 0, Message.parse(messages[index])))
                .toList();
    }

    /** For each receiver, what it delivers for senders 1, 2 and so on; a dash is nothing. */
    private static List<View> views(String... receivers) {
        List<View> views = new ArrayList<>();
        for (String delivered : receivers) {
            Heard heard = Heard.NOTHING;
            int sender = 0;
            for (String message : delivered.split(" ", -1)) {
                sender++;
                heard = message.equals("-") ? heard : heard.with(ProcessorSet.of(sender), Message.parse(message));
            }
            views.add(new View(ProcessorSet.of(views.size() + 1), heard));
        }
        return views;
    }
}
