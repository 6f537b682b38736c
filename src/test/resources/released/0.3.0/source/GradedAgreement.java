package example;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullMarked;

/**
 * Graded agreement on a bit while under a third are impersonated. Each processor outputs a value with the grade 2 or 1,
 * or else none. It shows outputs and properties of a protocol's own.
 *
 * @param enough a value gets the grade 2 if more than this share support it
 */
@NullMarked
public record GradedAgreement(Share enough) implements Protocol<GradedAgreement.Grader> {
    /** The state of one processor. With the grade 0 it stands for no value, whichever it holds. */
    public record Grader(int value, int grade) implements State {}

    /** The sender saw this value from more than two thirds. */
    public record Support(int side) implements Message.Own {
        @Override
        public String toString() {
            return "support(" + side + ")";
        }
    }

    /** An output with a value. */
    public record Graded(int side, int grade) implements Message.Own {
        @Override
        public String toString() {
            return "graded(" + side + "," + grade + ")";
        }
    }

    /** Sent in place of support, and the output with the grade 0. */
    public record None() implements Message.Own {
        @Override
        public String toString() {
            return "none";
        }
    }

    /** The default of the constant. */
    public GradedAgreement() {
        this(Share.TWO_THIRDS);
    }

    @Override
    public String name() {
        return "graded-agreement";
    }

    @Override
    public String description() {
        return "Gives each processor a bit with the grade 2 or 1, or none. No two grades differ by more than 1.";
    }

    @Override
    public String source() {
        return "Rollcall's example plug-in";
    }

    @Override
    public Share resilience() {
        return Share.THIRD;
    }

    @Override
    public int largestInput() {
        return 1;
    }

    @Override
    public Grader start(int input) {
        return new Grader(input, 0);
    }

    @Override
    public Program<Grader> program() {
        Round<Grader> values = Round.<Grader>plain("value", self -> Message.value(self.value()))
                .carrying("values")
                .concluding("Its next message is", GradedAgreement::support)
                .reacting(GradedAgreement::count);
        Round<Grader> supports = Round.plain("support", GradedAgreement::support)
                .forging(Support::new)
                .carrying("support")
                .concluding("It outputs", GradedAgreement::output)
                .reacting(this::grade);
        Subroutine<Grader> grading = Subroutine.of("grading", values, supports)
                .outputting(GradedAgreement::output)
                .ending(outputs -> "The grading gives " + outputs + ".")
                .promising(
                        "graded-uniqueness",
                        (entered, left) -> gradedValues(left).size() <= 1)
                .promising(
                        "graded-consistency",
                        (entered, left) -> left.stream().anyMatch(self -> self.grade() == 2),
                        (entered, left) -> left.stream().allMatch(self -> self.grade() >= 1))
                .promising(
                        "graded-validity",
                        (entered, left) -> entered.size() == 1,
                        (entered, left) ->
                                entered.stream().allMatch(input -> left.equals(Set.of(new Grader(input.value(), 2)))));
        return Program.once(grading, Part.output(GradedAgreement::output));
    }

    private static Reaction<Grader> count(Grader self, Inbox values) {
        for (int value = 0; value <= 1; value++) {
            if (values.moreThan(Share.TWO_THIRDS, Message.value(value)::equals)) {
                return new Reaction<>("support", "more than two thirds sent this value", new Grader(value, 1));
            }
        }
        return new Reaction<>("no-support", "no value came from more than two thirds", self);
    }

    private static Message support(Grader self) {
        return self.grade() == 0 ? new None() : new Support(self.value());
    }

    private Reaction<Grader> grade(Grader self, Inbox supports) {
        for (int value = 0; value <= 1; value++) {
            if (supports.moreThan(enough, new Support(value)::equals)) {
                return new Reaction<>("grade-2", "enough support this value", new Grader(value, 2));
            }
            if (supports.atLeast(Share.THIRD, new Support(value)::equals)) {
                return new Reaction<>("grade-1", "at least a third support this value", new Grader(value, 1));
            }
        }
        return new Reaction<>("grade-0", "no value has the support of a third", new Grader(self.value(), 0));
    }

    private static Message output(Grader self) {
        return self.grade() == 0 ? new None() : new Graded(self.value(), self.grade());
    }

    private static List<Integer> gradedValues(Set<Grader> states) {
        return states.stream()
                .filter(self -> self.grade() > 0)
                .map(Grader::value)
                .distinct()
                .toList();
    }
}
