package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.game.WorstCase;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.search.CheckReport.FurtherMessages;
import dev.rollcall.core.search.CheckReport.RoundMessages;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule that heeds a message which its round does not list gets no false "holds". */
class UnlistedMessagesTest {
    record Held(int value) implements State {}

    /** Nobody sends or forges this. */
    record Veto(int level) implements Message.Own {
        @Override
        public String toString() {
            return "veto(" + level + ")";
        }
    }

    /** The second round sends this, and forges it only where it is not urgent. */
    record Note(int about, boolean urgent) implements Message.Own {
        @Override
        public String toString() {
            return (urgent ? "urgent(" : "note(") + about + ")";
        }
    }

    /** The third round sends this, and no round forges it. */
    record Total(int count) implements Message.Own {
        @Override
        public String toString() {
            return "total(" + count + ")";
        }
    }

    /** Keeps the majority's value, which is valid, unless it is alarmed in its first round. */
    record Alarmed(Round.Builder<Held> first, Predicate<Inbox> alarm) implements Protocol<Held> {
        @Override
        public String name() {
            return "alarmed";
        }

        @Override
        public String description() {
            return "A protocol for a test.";
        }

        @Override
        public String source() {
            return "This test";
        }

        @Override
        public Held start(int input) {
            return new Held(input);
        }

        @Override
        public Program<Held> program() {
            Round<Held> vote = first.reacting((self, heard) ->
                    holds(alarm.test(heard) ? 1 : heard.majority(Kind.VALUE).orElse(self.value())));
            Round<Held> notes = Round.<Held>plain("note", self -> new Note(self.value(), false))
                    .forging(value -> new Note(value, false))
                    .reacting((self, heard) -> holds(self.value()));
            Round<Held> totals = Round.<Held>plain("total", self -> new Total(40 + self.value()))
                    .reacting((self, heard) -> holds(self.value()));
            Subroutine<Held> rounds = vote.delivery().relaysChains()
                    ? Subroutine.of("keep", vote)
                    : Subroutine.of("keep", vote, notes, totals);
            return Program.once(
                    rounds.promising(Property.CONCILIATOR_VALIDITY), Part.output(self -> Message.value(self.value())));
        }
    }

    private static Reaction<Held> holds(int value) {
        return new Reaction<>("rule", "it applies", new Held(value));
    }

    private static Round.Builder<Held> round(String delivery) {
        Function<Held, Message> send = self -> Message.value(self.value());
        return switch (delivery) {
            case "plain" -> Round.plain("vote", send).electing();
            case "chains" -> Round.chains("vote", 2);
            case "graded" -> Round.graded("vote", send);
            default -> Round.simulated("vote", send).electing();
        };
    }

    private static Predicate<Inbox> alarm(String name) {
        return switch (name) {
            case "counts commit(1)" -> heard -> heard.count(Message.commit(1)) > 0;
            case "counts a kind" -> heard -> heard.any(message -> message.kind() == Kind.ADOPT);
            case "takes a plurality" ->
                heard -> heard.plurality(Kind.PROPOSE_COMMIT).isPresent();
            case "counts its own record" -> heard -> heard.count(new Veto(77)) > 0;
            case "compares with its own record" -> heard -> heard.atLeast(Share.THIRD, new Veto(77)::equals);
            case "tests for its own type" -> heard -> heard.any(Veto.class::isInstance);
            case "tests a component" -> heard -> heard.any(message -> message instanceof Note note && note.urgent());
            case "asks one thing after another" ->
                heard -> heard.count(Message.noCommit()) > 0 && heard.count(new Veto(5)) > 0;
            case "obeys a message forged later" -> heard -> heard.fromLeader().contains(new Note(1, false));
            case "obeys a message sent later" -> heard -> heard.fromLeader().contains(new Total(41));
            case "obeys a built-in message" -> heard -> heard.fromLeader().contains(Message.noCommit());
            case "obeys a lone message" -> heard -> heard.fromLeader().equals(List.of(Message.adopt(0)));
            case "obeys two together" ->
                heard -> heard.fromLeader().containsAll(List.of(Message.commit(0), Message.adopt(1)));
            case "looks through all" -> heard -> heard.messages().contains(new Total(41));
            case "counts over 3 messages" -> heard -> heard.messages().size() > 3;
            case "counts 6 messages" -> heard -> heard.messages().size() == 6;
            case "counts the leader's messages" -> heard -> heard.fromLeader().size() > 3;
            case "counts kinds of junk" ->
                heard -> heard.messages().stream()
                                .filter(message -> message.kind() != Kind.VALUE && message.kind() != Kind.LAMBDA)
                                .count()
                        > 1;
            case "sees a third value" -> heard -> heard.messages().stream().anyMatch(message -> message.value() > 1);
            case "counts a large value" -> heard -> heard.any(message -> message.value() > 1_000);
            case "obeys a large value" -> heard -> heard.fromLeader().stream().anyMatch(message -> message.value() > 9);
            case "names a value" -> heard -> heard.count(Message.value(42)) > 0;
            case "looks a value up" -> heard -> heard.any(Set.of(Message.value(42))::contains);
            case "counts each message" ->
                heard -> heard.messages().stream()
                                .filter(message -> heard.count(message) == 1)
                                .count()
                        > 2;
            case "finds a likely commit" -> heard -> heard.likely().any(message -> message.kind() == Kind.COMMIT);
            case "looks through the likely" ->
                heard -> heard.likely().messages().contains(new Total(41));
            case "counts likely messages" -> heard -> heard.likely().messages().size() > 4;
            case "goes above a tenth" ->
                heard -> heard.withoutEquivocators()
                        .above(new Share(1, 10), Kind.ADOPT)
                        .isPresent();
            case "obeys a consistent leader" ->
                heard -> heard.withoutEquivocators().fromLeader().contains(Message.noCommit());
            case "misses a sender of junks" -> UnlistedMessagesTest::missesASenderOfJunks;
            case "misses a likely one" -> heard -> missesASenderOfJunks(heard.likely());
            case "counts consistent junks" ->
                heard -> heard.withoutEquivocators().messages().stream()
                                .filter(message -> message.kind() != Kind.VALUE)
                                .count()
                        > 2;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Whether someone is an equivocator, although no value came from any. */
    private static boolean missesASenderOfJunks(Inbox heard) {
        Predicate<Message> value = message -> message.kind() == Kind.VALUE;
        Inbox consistent = heard.withoutEquivocators();
        return consistent.heardOf() < heard.heardOf() && consistent.count(value) == heard.count(value);
    }

    @ParameterizedTest(name = "{0} in a {1} round")
    @CsvSource(delimiter = '|', textBlock = """
            counts commit(1)             | plain     | 3 2      | commit(1)
            counts commit(1)             | simulated | 3 2      | commit(1)
            counts commit(1)             | simulated | 3 2 iiab | commit(1)
            counts a kind                | simulated | 3 2      | adopt(0)
            takes a plurality            | plain     | 3 2      | propose-commit(0)
            counts its own record        | plain     | 3 2      | veto(77)
            compares with its own record | simulated | 3 2      | veto(77)
            tests for its own type       | simulated | 3 2      | veto(0)
            tests a component            | simulated | 3 2      | urgent(0)
            asks one thing after another | plain     | 3 2      | veto(5)
            obeys a message forged later | plain     | 3 2      | note(1)
            obeys a message sent later   | simulated | 3 2      | total(41)
            obeys a built-in message     | simulated | 3 2 f=1  | no-commit
            obeys a lone message         | plain     | 3 2      | adopt(0)
            obeys two together           | plain     | 3 2      | adopt(1)
            looks through all            | simulated | 3 2      | total(41)
            counts over 3 messages       | plain     | 3 2      | junk
            counts 6 messages            | plain     | 3 2      | junk
            counts the leader's messages | plain     | 3 2      | junk
            counts kinds of junk         | simulated | 5 2 f=2  | junk
            sees a third value           | simulated | 3 2      | 2
            sees a third value           | chains    | 3 2      | 2
            counts a large value         | plain     | 3 2      | 2147483647
            counts a large value         | chains    | 3 2      | 2147483647
            obeys a large value          | simulated | 3 2      | 2147483647
            names a value                | plain     | 3 2      | 42
            names a value                | chains    | 3 2      | 42
            looks a value up             | simulated | 3 2      | 42
            counts commit(1)             | graded    | 3 2      | commit(1)
            finds a likely commit        | graded    | 3 2      | commit(0)
            looks through the likely     | graded    | 3 2      | total(41)
            counts likely messages       | graded    | 3 2      | junk
            goes above a tenth           | plain     | 3 2      | adopt(0)
            obeys a consistent leader    | plain     | 3 2      | no-commit
            misses a sender of junks     | plain     | 3 2      | junk
            misses a likely one          | graded    | 3 2      | junk
            counts consistent junks      | plain     | 7 1 f=3  | junk
            """)
    void theAdversaryGetsTheMessageAndBreaksValidity(String alarm, String delivery, String check, String offered) {
        Alarmed protocol = new Alarmed(round(delivery), alarm(alarm));
        CheckReport report = Checks.run(Checks.parse(protocol, check));

        assertThat(report.complete()).isTrue();
        assertThat(report.messages().get(0).messages()).map(Message::toString).contains(offered);
        Spec script = report.counterexample().script();
        assertThat(new Simulation(script).run(1).violations())
                .extracting(Violation::broken)
                .containsExactly(Property.CONCILIATOR_VALIDITY);
        for (Scripted.Line line : ((Scripted) script.adversary()).sends()) {
            assertThat(line.messages())
                    .allMatch(message -> Message.parse(message.toString(), script.outline()::message)
                            .equals(message));
        }
    }

    @Test
    void aRoundIsOfferedNothingThatItsRuleTakesForJunk() {
        Alarmed calm = new Alarmed(round("plain"), heard -> heard.fromLeader().contains(Message.lambda()));
        CheckReport report = Checks.run(Checks.parse(calm, "3 2"));

        assertThat(report.holds()).isTrue();
        assertThat(report.messages())
                .map(round -> round.round() + " " + round.messages())
                .containsExactly(
                        "vote [0, 1, 2, junk]",
                        "note [junk, note(0), note(1)]",
                        "total [0, 1, junk, total(40), total(41)]");
        assertThat(report.further()).isEqualTo(new FurtherMessages(List.of(Message.value(2)), true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "counts the leader's messages",
                "counts over 3 messages",
                "misses a sender of junks",
                "counts each message"
            })
    void furtherJunkIsNotListed(String alarm) {
        CheckReport report = Checks.run(Checks.parse(new Alarmed(round("plain"), alarm(alarm)), "3 2"));

        assertThat(report.holds()).isFalse();
        assertThat(report.messages().get(0).messages()).map(Message::toString).containsExactly("0", "1", "junk");
    }

    @Test
    void aRuleThatFailsOnAnUnlistedMessageIsRefused() {
        Alarmed fragile = new Alarmed(
                round("simulated"),
                heard -> heard.any(message -> List.of(false, false).get(message.value())));

        assertThatThrownBy(() -> Checks.run(Checks.parse(fragile, "3 2")))
                .isInstanceOf(FaultyProtocolException.class)
                .hasMessageContaining("IndexOutOfBounds");
    }

    @Test
    void theRoundAfterChainsIsProbedToo() {
        Round<Held> chains = round("chains").reacting((self, heard) -> holds(self.value()));
        Round<Held> vote = Round.<Held>plain("after", self -> Message.value(self.value()))
                .reacting((self, heard) -> holds(heard.count(Message.commit(1)) > 0 ? 1 : self.value()));
        CheckReport report = Checks.run(Checks.parse(
                new PlugIn<>(
                        Held::new,
                        Program.once(
                                Subroutine.of("keep", chains, vote).promising(Property.CONCILIATOR_VALIDITY),
                                Part.output(self -> Message.value(self.value())))),
                "3 2"));

        assertThat(report.counterexample().violation().round()).isEqualTo(3);
        assertThat(report.messages().get(1).messages()).contains(Message.commit(1));
    }

    /** One commit delays a processor by a round, for ever. */
    @Test
    void theWorstCaseCountsAnUnlistedMessage() {
        Round<Voter> wait = Round.<Voter>plain("wait", self -> Message.value(0))
                .reacting((self, heard) -> self.concludes(
                        heard.count(Message.commit(0)) > 0 ? Message.noCommit() : Message.commit(0),
                        "rule",
                        "it applies"));
        Protocol<Voter> waiting = new PlugIn<>(
                Voter::starting,
                Program.repeating(
                        wait,
                        Part.decide(self ->
                                self.message().kind() == Kind.COMMIT ? OptionalInt.of(0) : OptionalInt.empty())));
        WorstCase worst = Game.solve(Checks.parse(waiting, "3 1 f=1"), () -> false, done -> {})
                .worstCase();

        assertThat(worst.unbounded()).isTrue();
        assertThat(new Simulation(worst.witness().toBuilder().maxRounds(30).build())
                        .run(1)
                        .outputs())
                .allMatch(output -> output.processors().size() < 3);
    }

    @Test
    void furtherMessagesThatDoNotFitLeaveNoVerdictButKeepTheFigures() {
        Check check = Checks.parse(asPlugIn(Catalog.named("probabilistic-consensus")), "3 2");
        Budget roomy = Checks.budget();
        Game.Answer whole = Game.solve(check, roomy);
        // The budget has the steps of the second search, which starts afresh and is the longer.
        Game.Answer part = Game.solve(check, new Budget(roomy.spent() - 1, Budget.MOST_BYTES, () -> false));

        assertThat(whole.report().holds()).isTrue();
        assertThat(whole.report().further().messages()).contains(Message.value(2), Message.proposeCommit(2));
        assertThat(part.report().holds()).isFalse();
        assertThat(part.report().stoppedBecause()).contains("steps");
        assertThat(part.report().further().covered()).isFalse();
        assertThat(part.report().messages())
                .isEqualTo(Checks.run("probabilistic-consensus 3 2").messages());
        assertThat(part.worstCase()).isNotNull().isEqualTo(whole.worstCase());
    }

    /** This is why the built-in protocols need no probing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "commit-adopt 5 2",
                "graded-commit-adopt 5 2",
                "probabilistic-conciliator 3 2",
                "deterministic-conciliator 3 2",
                "no-equivocation 3 2",
                "probabilistic-consensus 3 2 vrf",
                "nine-round-consensus 3 2",
                "seven-round-consensus 3 2",
                "one-third-consensus 4 2 below=1/3"
            })
    void aBuiltInProtocolHasTheSameVerdictAndFiguresAsAPlugIn(String text) {
        Check check = Checks.parse(text);
        Game.Answer builtIn = Game.solve(check, () -> false, done -> {});
        Game.Answer plugIn = Game.solve(
                Checks.parse(asPlugIn(check.protocol()), text.substring(text.indexOf(' ') + 1)),
                () -> false,
                done -> {});
        FurtherMessages further = plugIn.report().further();

        assertThat(plugIn.report().holds()).isTrue();
        assertThat(plugIn.report().findings()).isEqualTo(builtIn.report().findings());
        assertThat(plugIn.report().outcomes()).isEqualTo(builtIn.report().outcomes());
        assertThat(plugIn.report().states()).isEqualTo(builtIn.report().states());
        assertThat(plugIn.worstCase()).isEqualTo(builtIn.worstCase());
        assertThat(further == null || further.covered()).isTrue();
        assertThat(plugIn.report().messages())
                .map(round -> new RoundMessages(
                        round.round(),
                        round.messages().stream()
                                .filter(message -> message.value() < 2)
                                .toList()))
                .isEqualTo(builtIn.report().messages());
    }

    private static <S extends State> Protocol<S> asPlugIn(Protocol<S> protocol) {
        return new PlugIn<>(protocol::start, protocol.program(), protocol.largestInput());
    }
}
