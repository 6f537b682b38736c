package dev.rollcall.lab.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.search.Checks;
import dev.rollcall.core.search.PlugIn;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.spec.Labels;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** What a request for a check takes, and what its result says. */
class CheckResultTest {
    static CheckRequest read(String yaml) {
        return CheckRequest.read(Documents.read(yaml.getBytes(UTF_8), null));
    }

    private static CheckResult run(CheckRequest request) {
        return request.run(() -> false, done -> {});
    }

    private static CheckResult run(Protocol<?> protocol, boolean everyN) {
        return run(new CheckRequest(Labels.NONE, Checks.parse(protocol, everyN ? "1 2" : "3 2"), everyN, false));
    }

    @Test
    void thePapersAlgorithmHoldsForEveryN() {
        CheckResult result = run(read("{algorithm: probabilistic-consensus, everyN: true}"));

        assertThat(result.isClean()).isTrue();
        assertThat(result.summary())
                .startsWith("Every property holds for every number of processors, with 2 values")
                .contains("no-equivocation model", "No adversary can push the mean latency above 20 rounds", "junk");
        assertThat(result.bound()).isEqualTo(new EveryNViews.LatencyBound("20", 20, 2));
        assertThat(result.smallN()).extracting(EveryNViews.SmallN::exact).containsExactly("10", "20", "20", "20");
        assertThat(result.invariant().get(0).round()).isEqualTo("conciliator, input");
        assertThat(result.messages().get(2).messages())
                .containsExactly("commit(0)", "commit(1)", "adopt(0)", "adopt(1)", "junk");
    }

    @Test
    void aSpecForEveryNIsReadBackAsItWasWritten() {
        CheckRequest request = read("{everyN: true, below: 51/100}");
        String written = JsonMapper.shared().writeValueAsString(request.spec());

        assertThat(written).contains("\"everyN\":true", "no-majority").doesNotContain("\"n\"");
        assertThat(read(written)).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n: 3                                  | n                 | every number of processors
            impersonated: 1                       | impersonated      | set below
            weaken: [stolen-keys]                 | weaken            | check one n instead
            model: iiab                           | model             | no-equivocation
            conciliatorRounds: 2                  | conciliatorRounds | chains
            values: 9                             | values            | 8
            algorithm: deterministic-conciliator  | algorithm         | chains
            algorithm: deterministic-consensus    | algorithm         | chains
            algorithm: no-equivocation            | algorithm         | delivers
            """)
    void whatEveryNCannotCoverIsRefusedWithItsReason(String setting, String field, String reason) {
        assertThatThrownBy(() -> read("{everyN: true, " + setting + "}"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.field()).isEqualTo(field);
                            assertThat(fault.message()).contains(reason);
                        }));
    }

    @Test
    void theLargestShareIsFoundAndTheRestIsTheCheckUnderIt() {
        CheckRequest request = read("{algorithm: one-third-consensus, everyN: true, below: largest}");
        CheckResult result = run(request);

        assertThat(read(JsonMapper.shared().writeValueAsString(request.spec()))).isEqualTo(request);
        assertThat(result.resilience()).isEqualTo(new EveryNViews.ResilienceView("1/3", 1 / 3.0, "333/998"));
        assertThat(result.summary()).startsWith("The resilience is 1/3: a property breaks with below = 333/998");
        assertThat(result)
                .usingRecursiveComparison()
                .ignoringFields("resilience", "summary")
                .isEqualTo(run(read("{algorithm: one-third-consensus, everyN: true, below: 1/3}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n: 3", "everyN: true, weaken: [no-majority]"})
    void theLargestShareIsRefusedWhereItCannotBeFound(String settings) {
        assertThatThrownBy(() -> read("{below: largest, " + settings + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("largest");
    }

    @Test
    void sevenRoundsHoldForEveryNByTheTable() {
        CheckResult result = run(read("{algorithm: seven-round-consensus, everyN: true}"));

        assertThat(result.isClean()).isTrue();
        assertThat(result.summary()).contains("graded rounds taken by their table", "above 14 rounds");
    }

    @Test
    void whatHoldsByATableIsNotClaimedForRealRoundsWithoutAMajority() {
        CheckResult result = run(read("{algorithm: graded-commit-adopt, everyN: true, below: 51/100}"));

        assertThat(result.properties()).anyMatch(property -> Boolean.TRUE.equals(property.holds()));
        assertThat(result.summary()).contains("may still break in a trial");
    }

    /** One round, after which a processor outputs the value that the rule gives. */
    private static Round<Voter> round(ToIntFunction<Inbox> rule) {
        return Round.<Voter>plain("only", self -> Message.value(0))
                .reacting((self, heard) -> self.concludes(Message.value(rule.applyAsInt(heard)), "rule", "it says so"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProtocolThatPromisesNothingIsNotSaidToHold(boolean everyN) {
        CheckResult result = run(
                new PlugIn<>(Voter::starting, Program.once(round(heard -> 0), Part.output(Voter::message))), everyN);

        assertThat(result.holds()).isNull();
        assertThat(result.warnings()).singleElement().asString().contains("promises no property");
    }

    /** Decides 0, and only 0, unless the inbox passes the test. */
    private static Protocol<Voter> waitingWhile(Predicate<Inbox> test) {
        return new PlugIn<>(
                Voter::starting,
                Program.repeating(
                        round(heard -> test.test(heard) ? 1 : 0),
                        Part.<Voter>decide(self -> self.value() == 0 ? OptionalInt.of(0) : OptionalInt.empty())
                                .withoutValidity()),
                1);
    }

    @Test
    void aSecondSearchThatIsGivenUpSaysWhatIsLeft() {
        CheckResult result =
                run(waitingWhile(heard -> heard.any(Message.value(2)::equals) && heard.heardOf() > 23), true);

        assertThat(result.holds()).isNull();
        assertThat(result.complete()).isFalse();
        assertThat(result.properties()).isNotEmpty().allMatch(property -> property.holds() == null);
        assertThat(result.summary())
                .startsWith("Incomplete")
                .endsWith("What is left are the executions with further messages that the rules react to: 2.");
    }

    @Test
    void aBoundThatASmallNExceedsIsWithdrawnWithItsReason() {
        CheckResult result = run(waitingWhile(heard -> heard.messages().size() > 4), true);

        assertThat(result.bound()).isNull();
        assertThat(result.warnings())
                .anySatisfy(
                        warning -> assertThat(warning).contains("gives a mean of 1,", "at n = 3 is unbounded", "junk"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProtocolThatNeverDecidesIsNotSaidToHold(boolean everyN) {
        CheckResult result = run(
                new PlugIn<>(
                        Voter::starting,
                        Program.repeating(
                                Round.plain("idle", Voter::message)
                                        .reacting((self, heard) ->
                                                self.concludes(Message.value(self.value()), "keep", "it waits")),
                                Part.decide(self -> OptionalInt.empty()))),
                everyN);

        assertThat(result.summary()).startsWith("The protocol may never decide").doesNotContain("holds");
        assertThat(result.holds()).isNull();
        assertThat(result.properties()).hasSize(2).allMatch(property -> property.holds() == null);
        assertThat(result.isClean()).isFalse();
        assertThat(CheckText.of(result)).contains("never tested");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWrongStatedBoundIsCalledWrong(boolean everyN) {
        CheckResult tooLow = run(stating(given -> Bound.geometric(0, 8, 1, 2, "it hopes so")), everyN);
        assertThat(tooLow.holds()).isTrue();
        assertThat(tooLow.isClean()).isFalse();
        assertThat(tooLow.warnings())
                .singleElement()
                .asString()
                .contains("stated bound of 16 rounds is wrong", "20 rounds");
        assertThat(tooLow.summary()).contains(tooLow.warnings());
    }

    @Test
    void aBoundOnEveryTrialIsWrongIfOneCanOutlastIt() {
        assertThat(run(stating(given -> Bound.worstCase(30, "it hopes so")), false)
                        .warnings())
                .singleElement()
                .asString()
                .contains("undecided after round 30");
        assertThat(run(stating(given -> Bound.firstGoodElection(given, "it is so")), false)
                        .isClean())
                .isTrue();
    }

    /** The paper's algorithm, with another bound. */
    private static Protocol<Voter> stating(Function<Conditions, Bound> bound) {
        @SuppressWarnings("unchecked")
        Protocol<Voter> paper = (Protocol<Voter>) Catalog.named("probabilistic-consensus");
        return new Protocol<>() {
            @Override
            public String name() {
                return "stating";
            }

            @Override
            public String description() {
                return paper.description();
            }

            @Override
            public String source() {
                return paper.source();
            }

            @Override
            public int largestInput() {
                return 1;
            }

            @Override
            public Voter start(int input) {
                return paper.start(input);
            }

            @Override
            public Program<Voter> program() {
                return paper.program();
            }

            @Override
            public Bound bound(Conditions conditions) {
                return bound.apply(conditions);
            }
        };
    }
}
