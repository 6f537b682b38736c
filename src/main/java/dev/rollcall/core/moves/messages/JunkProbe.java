package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 *
 * <p>One junk is too few for a rule that heeds how many different messages there are. Other messages that it takes for
 * junk then serve as <i>further junk</i>. They are offered, but not listed.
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
    private boolean needsTwoJunks;

    /** One that notices nothing until it is started. */
    public JunkProbe(boolean severalOnALink) {
        this.severalOnALink = severalOnALink;
    }

    /** From now on it looks for those messages of the pool that pass the test. */
    void start(MessagePool pool, Predicate<Message> wanted) {
        active = true;
        candidates.clear();
        for (Message message : pool.candidates()) {
            if ((wanted.test(message) || furtherJunk.contains(message)) && !noticed.contains(message)) {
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

    /** All that it has found worth offering since it was made: what it has noticed, and the further junk. */
    Set<Message> found() {
        if (needsTwoJunks && furtherJunk.stream().noneMatch(this::isJunk)) {
            spare().findFirst().ifPresent(furtherJunk::add);
        }
        return Stream.concat(noticed.stream(), furtherJunk.stream()).collect(Collectors.toSet());
    }

    /** The ordinary messages that nothing has set apart from junk, and that are not offered. */
    private Stream<Message> spare() {
        return candidates.stream()
                .filter(candidate -> !candidate.further())
                .map(Candidate::message)
                .filter(message -> !furtherJunk.contains(message) && !noticed.contains(message));
    }

    /** Whether a message is junk, or serves as more of it. */
    boolean isJunk(Message message) {
        return message.equals(Message.junk()) || (furtherJunk.contains(message) && !noticed.contains(message));
    }

    /** A message that a processor sends never serves as further junk. */
    void sent(List<Message> messages) {
        noticed.addAll(messages);
    }

    /** The rule leaves the equivocators out. A sender of two junks is then heard of, counts for nothing, and is left out. */
    void hidEquivocators() {
        needsTwoJunks |= severalOnALink;
    }

    void name(Message message) {
        if (canBeForged(message) && named.add(message)) {
            noticed.add(message);
        }
    }

    /** Only a delivery makes lambda or a signature. */
    private static boolean canBeForged(Message message) {
        return message.kind() != Message.Kind.LAMBDA && message.kind() != Message.Kind.SIGNED;
    }

    /** The rule counts the senders of a message, which it may have taken from the list of all that it has {@code seen}. */
    void counted(Message message, boolean seen) {
        if (isJunk(message)) {
            counted(message::equals, seen);
        } else {
            name(message);
        }
    }

    /** Likewise for the messages that pass a test. One such as {@code Message.value(7)::equals} names them. */
    void counted(Predicate<Message> test, boolean seen) {
        if (seen && heldBy(test).anyMatch(this::isJunk)) {
            // A rule that counts each message of its inbox singles none out.
            // What it makes of them shows in its reaction.
            needsTwoJunks = true;
            return;
        }
        capturedBy(test).forEach(this::name);
        notice(candidate -> differs(test::test, candidate.message(), Message.junk())
                && (candidate.nearer() == null || differs(test::test, candidate.message(), candidate.nearer())));
    }

    /** The forgeable messages that a lambda holds, alone or in a collection, and that it tells from junk. */
    public static List<Message> capturedBy(Predicate<Message> test) {
        // The order of a Set.of differs between runs.
        return heldBy(test)
                .filter(message -> canBeForged(message) && differs(test::test, message, Message.junk()))
                .sorted()
                .toList();
    }

    private static Stream<Message> heldBy(Predicate<Message> test) {
        return CAPTURED.get(test.getClass()).stream()
                .map(field -> read(field, test))
                .flatMap(held -> held instanceof Collection<?> items ? items.stream() : Stream.ofNullable(held))
                .filter(Message.class::isInstance)
                .map(Message.class::cast);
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
        Predicate<Message> standsOut =
                message -> !toJunk.equals(answer(reaction, replacingJunk(view, junk, List.of(message))));
        // Further junk that is in the view would merge with the junk, and so stand out.
        notice(candidate -> sendersOf(candidate.message(), view).isEmpty()
                && standsOut.test(candidate.message())
                && (candidate.nearer() == null || !standsOut.test(candidate.nearer())));
        if (allLinks || severalOnALink) {
            addFurtherJunk(more -> reaction.apply(replacingJunk(
                    view,
                    junk.lowest(1),
                    Stream.concat(Stream.of(Message.junk()), more.stream()).toList())));
        }
        if (allLinks && needsTwoJunks && junk.size() > 1) {
            addFurtherJunk(more -> reaction.apply(spreading(view, junk, more)));
        }
    }

    /**
     * Finds the fewest messages, none of which stands out alone, that change a reaction when they all join junk. It notices
     * those for which another would not do as well.
     */
    private void addFurtherJunk(Function<List<Message>, Object> reaction) {
        Object before = answer(reaction, furtherJunk);
        List<Message> more = new ArrayList<>(furtherJunk);
        for (Message message : spare().toList()) {
            if (more.add(message) && !before.equals(answer(reaction, more))) {
                for (int index = more.size() - 2; index >= furtherJunk.size(); index--) {
                    Message dropped = more.remove(index);
                    if (before.equals(answer(reaction, more))) {
                        more.add(index, dropped);
                    }
                }
                if (more.size() <= MOST_FURTHER_JUNK) {
                    furtherJunk.addAll(more.subList(furtherJunk.size(), more.size()));
                    notice(joined -> more.contains(joined.message())
                            && spare().allMatch(other -> differs(
                                    reaction,
                                    more,
                                    more.stream()
                                            .map(each -> each.equals(joined.message()) ? other : each)
                                            .toList())));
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

    /** Those from whom a message is delivered or likely. */
    static ProcessorSet sendersOf(Message message, Heard view) {
        Heard likely = view.likely();
        return likely == null
                ? view.sendersOf(message)
                : view.sendersOf(message).union(likely.sendersOf(message));
    }

    /** A view in which each sender of junk but the first has one of these messages in its place, as far as they last. */
    private static Heard spreading(Heard view, ProcessorSet junk, List<Message> messages) {
        Heard spread = view;
        for (int index = 0; index < Math.min(messages.size(), junk.size() - 1); index++) {
            spread = replacingJunk(spread, ProcessorSet.of(junk.get(index + 1)), List.of(messages.get(index)));
        }
        return spread;
    }

    /** A view with these messages in the place of some senders' junk, whether that is delivered or likely. */
    private static Heard replacingJunk(Heard view, ProcessorSet senders, List<Message> messages) {
        Heard.Builder changed = new Heard.Builder();
        messages.forEach(message -> changed.add(senders.intersect(view.sendersOf(Message.junk())), message));
        for (int index = 0; index < view.size(); index++) {
            boolean isJunk = view.message(index).equals(Message.junk());
            changed.add(isJunk ? view.senders(index).minus(senders) : view.senders(index), view.message(index));
        }
        Heard likely = view.likely();
        return likely == null ? changed.build() : changed.build().withLikely(replacingJunk(likely, senders, messages));
    }
}
