package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.TaskCheckers;
import java.util.List;
import java.util.function.Function;

/**
 * Parts that solve a task together, such as commit-adopt. Each processor enters with its state's value. Subroutines
 * nest, and a trace shows the outermost as its {@code task}.
 *
 * @param output what a processor leaves with, for the properties and the trace
 * @param promises what is checked each time that it ends
 * @param ending a trace's sentence on the outputs of all
 */
public record Subroutine<S extends State>(
        String name,
        List<Part<S>> parts,
        Function<S, Message> output,
        List<Property> promises,
        Function<Tally, String> ending)
        implements Part<S> {

    public Subroutine {
        parts = List.copyOf(parts);
        promises = List.copyOf(promises);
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
                        .orElse("The " + name + " ends without agreement: " + tally + "."));
    }

    public Subroutine<S> outputting(Function<S, Message> message) {
        return new Subroutine<>(name, parts, message, promises, ending);
    }

    /** Takes the properties of commit-adopt and of conciliators. Those of consensus come with {@link Part#decide}. */
    public Subroutine<S> promising(Property... properties) {
        for (Property property : properties) {
            if (!TaskCheckers.covers(property)) {
                throw new IllegalArgumentException(property + " is no property of a subroutine");
            }
        }
        return new Subroutine<>(name, parts, output, List.of(properties), ending);
    }

    public Subroutine<S> ending(Function<Tally, String> sentence) {
        return new Subroutine<>(name, parts, output, promises, sentence);
    }
}
