package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.property.Guarantee;
import dev.rollcall.core.property.OwnProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.TaskCheckers;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Parts that solve a task together, such as commit-adopt, and the properties that are checked each time they end.
 *
 * <pre>{@code
 * Subroutine.of("grading", VALUES, ECHOES)
 *         .outputting(self -> new Graded(self.value(), self.grade()))
 *         .promising("one-value", (entered, left) -> left.stream().map(State::value).distinct().count() == 1)
 * }</pre>
 *
 * <p>Subroutines nest, and a trace shows the outermost as its {@code task}.
 *
 * @param name what a trace calls it
 * @param parts what it does, in order
 * @param output what a processor leaves with, for the trace and the built-in properties
 * @param promises the built-in properties that it promises
 * @param ending a trace's sentence on the outputs of all
 * @param guarantees the properties of its own that it promises
 * @param <S> the state of one processor
 */
public record Subroutine<S extends State>(
        String name,
        List<Part<S>> parts,
        Function<S, Message> output,
        List<Property> promises,
        Function<Tally, String> ending,
        List<Guarantee<S>> guarantees)
        implements Part<S> {

    /** Prefer {@link #of}, and the methods that add to what it gives. */
    public Subroutine {
        parts = List.copyOf(parts);
        promises = List.copyOf(promises);
        guarantees = List.copyOf(guarantees);
        if (guarantees.stream().map(Guarantee::property).distinct().count() < guarantees.size()) {
            throw new IllegalArgumentException("the subroutine " + name + " promises two properties with one name");
        }
    }

    /** One that outputs the value held, and promises nothing. */
    @SafeVarargs
    public static <S extends State> Subroutine<S> of(String name, Part<S>... parts) {
        return new Subroutine<>(
                name,
                List.of(parts),
                self -> Message.value(self.value()),
                List.of(),
                tally -> tally.unanimous()
                        .map(value -> "The " + name + " ends in agreement on " + value + ".")
                        .orElse("The " + name + " ends without agreement: " + tally + "."),
                List.of());
    }

    /** With this as a processor's output: one of the paper's messages, or a {@link Message.Own}. */
    public Subroutine<S> outputting(Function<S, Message> message) {
        return new Subroutine<>(name, parts, message, promises, ending, guarantees);
    }

    /**
     * With these as its built-in properties: those of commit-adopt, or of a conciliator. They compare the value with
     * which each processor entered and the value in its output. Those of consensus come with {@link Part#decide}.
     */
    public Subroutine<S> promising(Property... properties) {
        for (Property property : properties) {
            if (!TaskCheckers.covers(property)) {
                throw new IllegalArgumentException(property + " is no property of a subroutine");
            }
        }
        return new Subroutine<>(name, parts, output, List.of(properties), ending, guarantees);
    }

    /**
     * With one more property of its own, which every run of it has to keep.
     *
     * @param property its name in results: lower-case words and digits, joined by hyphens
     * @param holds a pure test of two sets: the states in which processors entered, and those in which they left
     */
    public Subroutine<S> promising(String property, BiPredicate<Set<S>, Set<S>> holds) {
        return promising(property, (entered, left) -> true, holds);
    }

    /**
     * With one more property of its own, which has a premise, such as that all entered with one value. Results count
     * the runs in which the premise held, so a property that was never put to the test is not said to hold.
     */
    public Subroutine<S> promising(
            String property, BiPredicate<Set<S>, Set<S>> premise, BiPredicate<Set<S>, Set<S>> holds) {
        Guarantee<S> added = new Guarantee<>(new OwnProperty(property), premise, holds);
        return new Subroutine<>(
                name,
                parts,
                output,
                promises,
                ending,
                Stream.concat(guarantees.stream(), Stream.of(added)).toList());
    }

    /** With the sentence that a trace has when it ends, made from how many processors have each output. */
    public Subroutine<S> ending(Function<Tally, String> sentence) {
        return new Subroutine<>(name, parts, output, promises, sentence, guarantees);
    }
}
