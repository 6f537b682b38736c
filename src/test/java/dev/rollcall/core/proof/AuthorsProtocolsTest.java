package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.PlugIn;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules as authors write them, their mistakes included, and the limits of the check. */
class AuthorsProtocolsTest {
    /** One round, whose rule gives the value to hold. */
    private static Round<Voter> round(ToIntBiFunction<Voter, Inbox> rule) {
        return Round.plain("only", Voter::message)
                .electing()
                .reacting((self, heard) ->
                        self.concludes(Message.value(rule.applyAsInt(self, heard)), "rule", "it says so"));
    }

    static Protocol<Voter> keepingUnanimity(ToIntBiFunction<Voter, Inbox> rule) {
        return once(Subroutine.of("task", round(rule)).promising(Property.CONCILIATOR_VALIDITY));
    }

    private static Protocol<Voter> once(Subroutine<Voter> task) {
        return new PlugIn<>(Voter::starting, Program.once(task, Part.output(Voter::message)));
    }

    private static CheckReport report(Protocol<?> protocol) {
        return Proofs.run(Proofs.of(protocol, 2)).report();
    }

    private static void assertBreaksWith(int processors, Protocol<?> protocol) {
        CheckReport report = report(protocol);
        assertThat(report.counterexample().script().n()).isEqualTo(processors);
        Proofs.assertReplays(report.counterexample());
    }

    @Test
    void aMessageThatForgingLacksIsSent() {
        Share nearlyHalf = new Share(12, 25);
        assertBreaksWith(
                27,
                keepingUnanimity(
                        (self, heard) -> heard.moreThan(nearlyHalf, Message.commit(1)::equals) ? 1 : self.value()));
        assertBreaksWith(
                25,
                keepingUnanimity(
                        (self, heard) -> heard.atLeast(nearlyHalf, Message.adopt(7)::equals) ? 1 : self.value()));
    }

    @Test
    void lambdaIsNotSentBecauseARuleAsksForIt() {
        CheckReport report =
                report(keepingUnanimity((self, heard) -> heard.any(Message.lambda()::equals) ? 1 : self.value()));
        assertThat(report.holds()).isTrue();
        assertThat(report.messages().get(0).messages()).hasToString("[0, 1, junk]");
    }

    @Test
    void aViolationThatNoScriptCanHoldIsNeverSaidToHold() {
        CheckReport report = report(keepingUnanimity(
                (self, heard) -> heard.atLeast(new Share(49_999, 100_000), Message.junk()::equals) ? 1 : self.value()));
        assertThat(report.holds()).isFalse();
        assertThat(report.stoppedBecause()).startsWith("conciliator-validity breaks for some n");
    }

    @Test
    void theListOfMessagesIsUnfoldedWithAFurtherJunk() {
        EveryN check =
                Proofs.of(keepingUnanimity((self, heard) -> heard.messages().size() >= 4 ? 1 : self.value()), 2);
        assertThat(Safety.of(Proofs.unfold(check, Proofs.budget()), Proofs.budget())
                        .real()
                        .broken())
                .containsOnlyKeys(Property.CONCILIATOR_VALIDITY);
    }

    @Test
    void aSecondJunkIsNotListedAsAMessageOfItsOwn() {
        EveryNAnswer answer = Proofs.run(
                Proofs.of(keepingUnanimity((self, heard) -> heard.messages().isEmpty() ? 1 : self.value()), 2));
        assertThat(answer.secondJunk()).isTrue();
        assertThat(answer.report().messages().get(0).messages()).hasToString("[0, 1, junk]");
    }

    /** The state 7 turns up only after the second round has been given its second junk, which that state then heeds. */
    @Test
    void aSecondJunkThatALaterStateHeedsIsReplaced() {
        Round<Voter> first = Round.<Voter>plain("first", self -> Message.junk())
                .reacting((self, heard) -> self.concludes(
                        Message.value(heard.any(Message.noCommit()::equals) ? 7 : 0), "rule", "it says so"));
        Round<Voter> second = Round.<Voter>plain("second", self -> Message.junk())
                .reacting((self, heard) -> self.concludes(
                        Message.value(heard.messages().contains(Message.proposeCommit(0)) ? self.value() : 0),
                        "rule",
                        "it says so"));
        EveryN check =
                Proofs.of(new PlugIn<>(Voter::starting, Program.once(first, second, Part.output(Voter::message))), 2);
        UnfoldedProtocol protocol = Safety.of(Proofs.unfold(check, Proofs.budget()), Proofs.budget())
                .protocol();

        assertThat(protocol.sayable(1)).hasToString("[0, 1, propose-commit(0), junk]");
        assertThat(protocol.hasSecondJunk()).isTrue();
    }

    /** Only a sender of two kinds of junk is in the inbox, is missing from the view, and sends no value. */
    @Test
    void aViewWithoutEquivocatorsIsGivenTwoKindsOfJunk() {
        Predicate<Message> isValue = message -> message.kind() == Message.Kind.VALUE;
        assertBreaksWith(
                11,
                keepingUnanimity((self, heard) -> !heard.atLeast(new Share(11, 20), isValue)
                                && heard.withoutEquivocators().atLeast(Share.ALL, isValue)
                        ? 1
                        : self.value()));
    }

    @Test
    void aViewHasFromTheLeaderWhatItHasFromAnySender() {
        assertThat(report(keepingUnanimity((self, heard) ->
                                heard.withoutEquivocators().fromLeader().size() > 1 ? 1 : self.value()))
                        .holds())
                .isTrue();
        assertBreaksWith(3, keepingUnanimity((self, heard) -> heard.fromLeader().size() > 1 ? 1 : self.value()));
    }

    @Test
    void onlyAGradedRoundHasLikelyMessages() {
        assertThatThrownBy(() -> Safety.of(
                        Proofs.unfold(
                                Proofs.of(
                                        keepingUnanimity((self, heard) ->
                                                heard.likely().messages().size()),
                                        2),
                                Proofs.budget()),
                        Proofs.budget()))
                .isInstanceOf(FaultyProtocolException.class)
                .hasMessageContaining("graded round");
    }

    @Test
    void aboveFindsAValueThatNoInputHas() {
        assertBreaksWith(
                21,
                keepingUnanimity((self, heard) ->
                        heard.above(new Share(9, 19), Message.Kind.COMMIT).orElse(0) > 1 ? 1 : self.value()));
    }

    @Test
    void aSecondSearchThatIsGivenUpLeavesNoVerdict() {
        EveryN check = Proofs.of(
                keepingUnanimity((self, heard) ->
                        heard.any(Message.value(2)::equals) && heard.heardOf() > 23 ? 1 : self.value()),
                2);
        CheckReport report = Proofs.run(check).report();

        assertThat(report.stoppedBecause()).contains("heardOf()");
        assertThat(report.further()).isEqualTo(new CheckReport.FurtherMessages(List.of(Message.value(2)), false));
        assertThat(check.prove(() -> false, line -> fail(line))).isFalse();
    }

    /** The solver asks whether to stop while it searches, and catches an error that is thrown there. */
    @Test
    void aSolverThatRunsOutOfMemoryGivesNoAnswer() {
        EveryN check = Proofs.of(
                keepingUnanimity(
                        (self, heard) -> heard.majority(Message.Kind.VALUE).orElse(1)),
                2);
        assertThatThrownBy(() -> check.run(AuthorsProtocolsTest::failInsideTheSolver, done -> {}))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessageContaining("SMT solver");
    }

    private static boolean failInsideTheSolver() {
        if (Stream.of(new Throwable().getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith(".DPLLEngine")
                        && frame.getMethodName().equals("solve"))) {
            throw new OutOfMemoryError("injected");
        }
        return false;
    }

    @Test
    void aLeadersLinkIsOneOfThoseCounted() {
        assertThat(report(keepingUnanimity((self, heard) ->
                                heard.fromLeader().contains(Message.value(1)) && !heard.any(Message.value(1)::equals)
                                        ? 1
                                        : self.value()))
                        .holds())
                .isTrue();
    }

    @Test
    void aPropertyThatAPartOfASetWouldBreakTakesEverySet() {
        EveryNAnswer answer = Proofs.run(Proofs.of(keepsEveryValue(), 3));
        assertThat(answer.report().holds()).isTrue();
        assertBreaksWith(
                2,
                once(Subroutine.of(
                                "task",
                                round((self, heard) ->
                                        heard.majority(Message.Kind.VALUE).orElse(self.value())))
                        .promising(
                                "keeps-every-value",
                                (entered, left) -> left.stream()
                                                .map(Voter::value)
                                                .distinct()
                                                .count()
                                        == entered.size())));
    }

    /** It holds only because every state that enters also leaves. */
    static Protocol<Voter> keepsEveryValue() {
        return once(Subroutine.of("task", round((self, heard) -> self.value()))
                .promising("keeps-every-value", (entered, left) -> left.containsAll(entered)));
    }

    @Test
    void aNumberEndsTheCheckIncompleteWithAdvice() {
        assertThat(report(keepingUnanimity((self, heard) -> heard.heardOf() > 100 ? 1 : self.value()))
                        .stoppedBecause())
                .contains("\"only\"", "heardOf()", "moreThan");
        assertThat(report(keepingUnanimity((self, heard) -> {
                            try {
                                return heard.count(Message.value(1)) > 100 ? 1 : self.value();
                            } catch (RuntimeException ignored) {
                                return self.value();
                            }
                        }))
                        .stoppedBecause())
                .contains("count()");
    }

    @Test
    void aRuleMayFailOnlyWhereNoExecutionLeads() {
        assertThat(report(keepingUnanimity(
                                (self, heard) -> failIf(heard.atLeast(Share.HALF, Message.junk()::equals), self)))
                        .holds())
                .isTrue();
        assertThatThrownBy(() -> report(keepingUnanimity(
                        (self, heard) -> failIf(heard.moreThan(new Share(49, 100), Message.junk()::equals), self))))
                .isInstanceOf(FaultyProtocolException.class)
                .hasMessageContaining("cannot happen");
    }

    private static int failIf(boolean fails, Voter self) {
        if (fails) {
            throw new IllegalStateException("cannot happen");
        }
        return self.value();
    }

    @Test
    void anImpureRuleIsRefused() {
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(() -> report(keepingUnanimity((self, heard) -> calls.incrementAndGet() % 2)))
                .isInstanceOf(FaultyProtocolException.class);
    }

    private static Protocol<Voter> counting() {
        return new PlugIn<>(
                Voter::starting,
                Program.repeating(
                        Round.<Voter>plain("count", self -> Message.junk())
                                .reacting((self, heard) ->
                                        self.concludes(Message.value(self.value() + 1), "next", "time passes")),
                        Part.decide(self -> OptionalInt.empty())));
    }

    /** A set takes a bit for each state that was numbered before its newest one. */
    @Test
    void theLimitOnMemoryCountsHowWideTheSetsHaveGrown() {
        long mostBytes = 12L << 20;
        Budget budget = new Budget(Long.MAX_VALUE, mostBytes, () -> false);
        Safety safety = Safety.of(Proofs.unfold(Proofs.of(counting(), 2), budget), budget);
        assertThat(safety.stoppedBecause()).isEqualTo("it needs more than 12 MiB");
        assertThat(safety.real().sets().values().stream()
                        .flatMap(Set::stream)
                        .mapToLong(states -> states.stream().max().orElseThrow() / Byte.SIZE)
                        .sum())
                .isBetween(mostBytes / 20, mostBytes);
    }

    @Test
    void statesWithoutEndStopAtTheSamePlaceInEveryRun() {
        long[] spent = new long[2];
        for (int run = 0; run < 2; run++) {
            Budget budget = new Budget(300_000, Budget.MOST_BYTES, () -> false);
            assertThat(Safety.of(Proofs.unfold(Proofs.of(counting(), 2), budget), budget)
                            .stoppedBecause())
                    .isEqualTo("it needs more than 300000 steps");
            spent[run] = budget.spent();
        }
        assertThat(spent[0]).isEqualTo(spent[1]);
    }

    @Test
    void itCanBeCancelled() {
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> Proofs.of(Catalog.named("probabilistic-consensus"), 4)
                        .run(() -> polls.incrementAndGet() > 50, done -> {}))
                .isInstanceOf(CancellationException.class);
        assertThat(polls.get()).isLessThan(55);
    }
}
