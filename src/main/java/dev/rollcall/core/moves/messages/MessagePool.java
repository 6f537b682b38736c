package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.program.Outline;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every message that the adversary might try against a protocol, whatever the round. A real adversary can send anything,
 * and a search has to make do with these.
 *
 * <p>The <i>ordinary</i> ones are those that the protocol sends, forges or names, each built-in kind about each of the
 * check's values, and samples of any type of its own that it never makes. The <i>further</i> ones are about a value
 * that no input has, or are samples of a type that it makes only with other components.
 */
public final class MessagePool {
    private static final int NO_FURTHER_VALUE = -1;
    private static final int BYTES_PER_MESSAGE = 200;

    private final Outline<?> outline;
    private final Budget budget;
    private final int[] values;
    /** The value after the check's largest, if there is one. */
    private final int furtherValue;

    private final Set<Message> ordinary = new LinkedHashSet<>();
    private final Set<Message> further = new LinkedHashSet<>();
    private final Set<Message> remote = new LinkedHashSet<>();

    /** Made up from the protocol's types, about the check's values. */
    private final Set<Message> samples;

    /** A protocol with few values keeps them all, whatever the inputs are. */
    public MessagePool(Outline<?> outline, List<Integer> inputs, Budget budget) {
        int largestInput = outline.protocol().largestInput();
        this.outline = outline;
        this.budget = budget;
        this.values = largestInput < Scope.MOST_VALUES
                ? IntStream.rangeClosed(0, largestInput).toArray()
                : inputs.stream().mapToInt(Integer::intValue).toArray();
        int largest = Arrays.stream(values).max().orElseThrow();
        this.furtherValue = largest < Integer.MAX_VALUE - 1 ? largest + 1 : NO_FURTHER_VALUE;
        this.samples = new LinkedHashSet<>(samplesAbout(values));
        outline.rounds().forEach(round -> ordinary.addAll(round.forgeable(values)));
        ordinary.addAll(builtInAbout(values));
        ordinary.addAll(List.of(Message.noCommit(), Message.junk()));
        if (furtherValue != NO_FURTHER_VALUE) {
            further.addAll(builtInAbout(furtherValue));
            remote.addAll(builtInAbout(furtherValue + 1, Integer.MAX_VALUE));
            if (furtherValue <= largestInput) {
                outline.rounds().forEach(round -> further.addAll(round.forgeable(furtherValue)));
                further.addAll(samplesAbout(furtherValue, values[0]));
            }
        }
    }

    private static List<Message> builtInAbout(int... values) {
        return Stream.of(Message.Kind.values())
                .filter(Message.Kind::hasValue)
                .flatMap(kind -> Arrays.stream(values).<Message>mapToObj(value -> new Message.Plain(kind, value)))
                .toList();
    }

    /** A counterexample has to be read back, so a sample whose text stands for another message is of no use. */
    private List<Message> samplesAbout(int... about) {
        return outline.ownMessages(about).stream().filter(outline::reads).toList();
    }

    /** What the round at this place lists as worth forging, and junk. */
    public List<Message> listed(int place) {
        return Stream.concat(outline.rounds().get(place).forgeable(values).stream(), Stream.of(Message.junk()))
                .distinct()
                .toList();
    }

    /** All so far, ordinary or further, in an order that is the same on every machine. */
    public List<Message> candidates() {
        Set<String> taken = ordinary.stream().map(Message::toString).collect(Collectors.toSet());
        Stream<Message> others = Stream.of(samples, further, remote)
                .flatMap(Set::stream)
                .filter(message -> !taken.contains(message.toString()));
        return Stream.concat(ordinary.stream(), others).distinct().toList();
    }

    /** Takes a message that a processor sends. */
    public void add(Message message) {
        addTo(ordinary, message);
    }

    /** Like {@link #add}, for one that a rule names. If it is about another value, it is a further one. */
    public void addNamed(Message message) {
        boolean aboutAnother =
                message.kind().hasValue() && Arrays.stream(values).noneMatch(value -> value == message.value());
        addTo(aboutAnother ? further : ordinary, message);
    }

    private void addTo(Set<Message> messages, Message message) {
        budget.keep(messages.add(message) ? BYTES_PER_MESSAGE : 0);
    }

    public boolean isFurther(Message message) {
        return !ordinary.contains(message)
                && (!samples.contains(message)
                        || ordinary.stream().anyMatch(made -> made.getClass() == message.getClass()));
    }

    /**
     * The pool also has two remote values, the one after the {@link #furtherValue} and the largest of all, for a rule
     * that singles some values out. A rule that treats all values alike needs neither.
     *
     * @return for a message about a remote value, the same about the further value; else null
     */
    public @Nullable Message nearerThan(Message message) {
        return remote.contains(message) && !further.contains(message) && !ordinary.contains(message)
                ? new Message.Plain(message.kind(), furtherValue)
                : null;
    }
}
