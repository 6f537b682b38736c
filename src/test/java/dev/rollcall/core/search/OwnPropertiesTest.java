package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.schedule.Inputs;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A subroutine's own outputs and properties, in checks and their counterexamples. */
class OwnPropertiesTest {
    record Graded(int value, boolean sure) implements State {}

    record Grade(int about, boolean sure) implements Message.Own {
        @Override
        public String toString() {
            return (sure ? "sure(" : "unsure(") + about + ")";
        }
    }

    private static Subroutine<Graded> grading(Round.Builder<Graded> round) {
        return Subroutine.of("grading", round.reacting((self, heard) -> {
                    OptionalInt majority = heard.majority(Message.Kind.VALUE);
                    return new Reaction<>(
                            "rule", "it applies", new Graded(majority.orElse(self.value()), majority.isPresent()));
                }))
                .outputting(OwnPropertiesTest::grade);
    }

    private static Message grade(Graded self) {
        return new Grade(self.value(), self.sure());
    }

    private static Round.Builder<Graded> round(String delivery) {
        Function<Graded, Message> send = self -> Message.value(self.value());
        return switch (delivery) {
            case "plain" -> Round.plain("vote", send);
            case "chains" -> Round.chains("vote", 2);
            default -> Round.simulated("vote", send);
        };
    }

    private static CheckReport check(Subroutine<Graded> subroutine, String settings) {
        Program<Graded> program = Program.once(subroutine, Part.output(OwnPropertiesTest::grade));
        return Checks.run(Checks.parse(new PlugIn<>(input -> new Graded(input, false), program), settings));
    }

    private static Set<Integer> values(Set<Graded> states) {
        return states.stream().map(Graded::value).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({"simulated, true", "plain, false"})
    void onlyEquivocationMakesTwoValuesSure(String delivery, boolean holds) {
        CheckReport report = check(
                grading(round(delivery))
                        .promising(
                                "one-sure-value",
                                (entered, left) ->
                                        left.stream().filter(Graded::sure).count() < 2),
                "3 2");

        assertThat(report.holds()).isEqualTo(holds);
        assertThat(report.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.checked()).hasToString("one-sure-value");
            assertThat(finding.tested()).isPositive();
        });
        if (!holds) {
            Spec script = report.counterexample().script();
            assertThat(new Simulation(script).run(1).violations())
                    .containsExactly(report.counterexample().violation());
            assertThat(((Scripted) script.adversary()).sends()).hasSize(2);
        }
    }

    /** It would hold if mixed inputs were taken to be 0 and 1. */
    @ParameterizedTest
    @ValueSource(strings = {"simulated", "plain", "chains"})
    void aPropertySeesTheVeryStatesThatEntered(String delivery) {
        CheckReport report = check(
                grading(round(delivery))
                        .promising(
                                "never-1-and-2",
                                (entered, left) -> !values(entered).equals(Set.of(1, 2))),
                "3 3");

        assertThat(((Inputs.Explicit) report.counterexample().script().inputs()).values())
                .containsOnly(1, 2);
    }

    @Test
    void aPropertyThatMoreStatesWouldMendIsStillBroken() {
        CheckReport report = check(
                grading(round("simulated"))
                        .promising(
                                "someone-is-sure",
                                (entered, left) -> left.stream().anyMatch(Graded::sure)),
                "3 2 f=1");

        assertThat(report.counterexample().violation().broken()).hasToString("someone-is-sure");
    }

    @Test
    void aPremiseThatNeverHoldsLeavesItsPropertyUntested() {
        CheckReport report = check(
                grading(round("simulated"))
                        .promising("three-values", (entered, left) -> entered.size() == 3, (entered, left) -> false),
                "3 2");

        assertThat(report.findings()).extracting(CheckReport.Finding::tested).containsExactly(0L);
    }

    /** Equal inputs end sure. With 0 and 1, both are sure of either value or both unsure: 2 + 2 * 3. */
    @Test
    void outcomesTellOwnOutputsApart() {
        assertThat(check(grading(round("simulated")), "2 2").outcomes()).isEqualTo(8);
    }
}
