package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the messages that one round's rule tells from junk, among those that the adversary is not yet offered there.
 * Junk stands for all the rest. It watches the rule through a {@link ProbingInbox}, and has three ways to notice one:
 *
 * <ul>
 *   <li>The rule names it, as in {@code count(Message.commit(1))}.
 *   <li>The rule counts the messages that pass a test, and the test answers otherwise for it than for junk.
 *   <li>The rule looks at the messages themselves, and reacts otherwise once it takes the place of junk, or joins it.
 * </ul>
 */
public final class JunkProbe {
    /** A rule that keeps the number of different messages would take ever more. */
    private static final int MOST_FURTHER_JUNK = 5;

    /** The variables that a lambda has captured, where they can be read. */
    private static final ClassValue<List<Field>> CAPTURED = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredFields())
                    .filter(field -> type.isSynthetic() && !field.getType().isPrimitive() && field.trySetAccessible())
                    .toList();
        }
    };

    /**
     * A message that is yet to be noticed.
     *
     * @param nearer as {@link MessagePool#nearerThan} gives it
     */
    private record Candidate(
            Message message, boolean further, @Nullable Message nearer) {}

    private final boolean severalOnALink;
    private final Set<Message> named = new LinkedHashSet<>();
    private final Set<Message> noticed = new LinkedHashSet<>();
    private final List<Message> furtherJunk = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private boolean active;

    /** One that notices nothing until it is started. */
    public JunkProbe(boolean severalOnALink) {
        this.severalOnALink = severalOnALink;
    }

    /** From now on it looks for those messages of the pool that pass the test. */
    void start(MessagePool pool, Predicate<Message> wanted) {
        active = true;
        candidates.clear();
        for (Message message : pool.candidates()) {
            if (wanted.test(message) && !noticed.contains(message)) {
                candidates.add(new Candidate(message, pool.isFurther(message), pool.nearerThan(message)));
            }
        }
    }

    void stop() {
        active = false;
    }

    boolean isActive() {
        return active;
    }

    Set<Message> named() {
        return named;
    }

    /** All that it has noticed since it was made, the named ones included. */
    Set<Message> noticed() {
        return noticed;
    }

    /** Only a delivery makes lambda or a signature. */
    void name(Message message) {
        if (message.kind() != Message.Kind.LAMBDA && message.kind() != Message.Kind.SIGNED && named.add(message)) {
            noticed.add(message);
        }
    }

    /** The rule counts the messages that pass this test. One such as {@code Message.value(7)::equals} names them. */
    void counted(Predicate<Message> test) {
        capturedBy(test).forEach(this::name);
        notice(candidate -> differs(test::test, candidate.message(), Message.junk())
                && (candidate.nearer() == null || differs(test::test, candidate.message(), candidate.nearer())));
    }

    /** The messages that a lambda holds, alone or in a collection, and that it tells from junk. */
    public static List<Message> capturedBy(Predicate<Message> test) {
        List<Message> messages = new ArrayList<>();
        for (Field field : CAPTURED.get(test.getClass())) {
            Object captured = read(field, test);
            for (Object item : captured instanceof Collection<?> items ? items : Collections.singleton(captured)) {
                if (item instanceof Message message && differs(test::test, message, Message.junk())) {
                    messages.add(message);
                }
            }
        }
        // The order of a Set.of differs between runs.
        Collections.sort(messages);
        return messages;
    }

    private static @Nullable Object read(Field field, Object lambda) {
        try {
            return field.get(lambda);
        } catch (IllegalAccessException denied) {
            throw new LinkageError(field + " was made accessible", denied);
        }
    }

    /** The rule counts each message of this kind on its own. */
    void countedEach(Message.Kind kind) {
        notice(candidate -> candidate.message().kind() == kind && candidate.nearer() == null);
    }

    /**
     * The rule has looked at the messages on some links of a view.
     *
     * @param junk the senders of junk on those links
     * @param allLinks whether those were all links, and not the leader's alone
     * @param reaction to a view, as something that compares by equals
     */
    void looked(Heard view, ProcessorSet junk, boolean allLinks, Function<Heard, Object> reaction) {
        Object toJunk = reaction.apply(view);
        Predicate<Message> standsOut = message -> !toJunk.equals(answer(reaction, replacingJunk(view, junk, message)));
        notice(candidate -> standsOut.test(candidate.message())
                && (candidate.nearer() == null || !standsOut.test(candidate.nearer())));
        if (allLinks || severalOnALink) {
            addFurtherJunk(more -> reaction.apply(adding(view, junk.lowest(1), more)));
        }
    }

    /** Finds the fewest messages, none of which stands out alone, that change a reaction when they all join junk. */
    private void addFurtherJunk(Function<List<Message>, Object> reaction) {
        Object before = answer(reaction, furtherJunk);
        List<Message> more = new ArrayList<>(furtherJunk);
        for (Candidate candidate : candidates) {
            if (!candidate.further() && more.add(candidate.message()) && !before.equals(answer(reaction, more))) {
                for (int index = more.size() - 2; index >= furtherJunk.size(); index--) {
                    Message dropped = more.remove(index);
                    if (before.equals(answer(reaction, more))) {
                        more.add(index, dropped);
                    }
                }
                if (more.size() <= MOST_FURTHER_JUNK) {
                    furtherJunk.addAll(more.subList(furtherJunk.size(), more.size()));
                    notice(other -> more.contains(other.message()));
                }
                return;
            }
        }
    }

    private void notice(Predicate<Candidate> test) {
        candidates.removeIf(candidate -> {
            boolean found = test.test(candidate);
            if (found) {
                noticed.add(candidate.message());
            }
            return found;
        });
    }

    private static <T> boolean differs(Function<T, Object> function, T one, T other) {
        return !answer(function, one).equals(answer(function, other));
    }

    /** To throw is an answer too. The search meets the error itself, with its round and state, once it offers the message. */
    private static <T> Object answer(Function<T, Object> function, T argument) {
        try {
            return function.apply(argument);
        } catch (CancellationException | Budget.Exhausted stopped) {
            throw stopped;
        } catch (RuntimeException thrown) {
            return thrown.getClass();
        }
    }

    private static Heard replacingJunk(Heard view, ProcessorSet senders, Message message) {
        Heard.Builder changed = new Heard.Builder().add(senders, message);
        for (int index = 0; index < view.size(); index++) {
            boolean isJunk = view.message(index).equals(Message.junk());
            changed.add(isJunk ? view.senders(index).minus(senders) : view.senders(index), view.message(index));
        }
        return changed.build();
    }

    private static Heard adding(Heard view, ProcessorSet senders, List<Message> messages) {
        Heard.Builder changed = new Heard.Builder(view);
        messages.forEach(message -> changed.add(senders, message));
        return changed.build();
    }
}
