package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.SameTextException;
import dev.rollcall.core.program.Call.Role;
import dev.rollcall.core.protocol.State;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the mistakes that throw nothing and still make results wrong. Rollcall calls a function once for all
 * processors in equal states, and reuses what it gave. So a function must be pure, a state must never change, and equal
 * states must be the same.
 *
 * <p>Every rule is called twice, which notices a coin such as {@code Math.random() < 0.5} half of the time. A thorough
 * audit does so with every function. It also keeps one call for each different result, and makes those many more times
 * at its end. By then a static counter has moved on, too.
 */
final class Audit {
    private static final int MOST_CALLS_KEPT = 4_096;
    private static final int TIMES_AGAIN = 64;
    private static final int MOST_STATES_KEPT = 1 << 16;

    /** So many states are compared with each new one by equals alone, in case its hashCode does not agree with that. */
    private static final int MOST_STATES_SCANNED = 256;

    private static final String BE_PURE = ". It may not draw random numbers, read a clock or keep a counter."
            + " For a coin, use the round's tossing";

    /** A call, by the contents of what it took and gave. */
    private record Kind(Role role, String owner, Object argument, Object result) {}

    /** Something of the protocol's, with the contents that it had when it was first seen. */
    private record Seen(Object value, Object contents) {}

    private record Made(Call<?> call, Seen result) {}

    private final Blame blame;
    private final boolean thorough;
    private final Map<Kind, Made> calls = new LinkedHashMap<>();
    private final Map<Object, Seen> states = new LinkedHashMap<>();
    private final Map<Message, String> texts = new HashMap<>();
    private final Map<String, Message> byText = new HashMap<>();
    private @Nullable Class<?> plainStates;

    Audit(Blame blame, boolean thorough) {
        this.blame = blame;
        this.thorough = thorough;
        admit(Message.junk());
        admit(Message.lambda());
    }

    boolean isThorough() {
        return thorough;
    }

    /** As {@link Contents#isPlain}, which is too slow to ask of every state. */
    boolean isPlain(Object value) {
        if (value.getClass() == plainStates) {
            return true;
        }
        boolean plain = Contents.isPlain(value);
        plainStates = plain && value instanceof State ? value.getClass() : plainStates;
        return plain;
    }

    private Object contentsOf(Object value) {
        return isPlain(value) ? value : Contents.of(value);
    }

    <T> T observe(Call<T> call, Function<Call<T>, T> make) {
        Object argument = contentsOf(call.argument());
        T result = make.apply(call);
        if (!isPlain(call.argument()) && !Contents.of(call.argument()).equals(argument)) {
            throw blame.refusal(
                    call,
                    "changed a state in place, from " + Blame.text(argument) + " to "
                            + Blame.text(Contents.of(call.argument())) + ". Processors share states: return a new one");
        }
        Object essence = essenceOf(result);
        if (!thorough && call.role() != Role.RULE && (!call.role().givesState() || isPlain(essence))) {
            return result;
        }
        Seen first = new Seen(essence, contentsOf(essence));
        requireSame(call, first, essenceOf(make.apply(call)));
        if (call.role().givesState()) {
            admit(call, first);
        } else if (essence instanceof Message message) {
            admit(message);
        }
        if (thorough && calls.size() < MOST_CALLS_KEPT) {
            calls.putIfAbsent(new Kind(call.role(), call.owner(), argument, first.contents()), new Made(call, first));
        }
        return result;
    }

    void callAgain(Function<Call<?>, ?> make) {
        states.values().forEach(this::requireUnchanged);
        for (int time = 0; time < TIMES_AGAIN; time++) {
            calls.values().forEach(made -> requireSame(made.call(), made.result(), essenceOf(make.apply(made.call()))));
        }
    }

    private static Object essenceOf(@Nullable Object result) {
        return Objects.requireNonNull(Call.essence(result));
    }

    private void requireSame(Call<?> call, Seen first, Object again) {
        Object contents = contentsOf(again);
        if (!contents.equals(first.contents())) {
            throw blame.refusal(
                    call,
                    "is not pure: it gave " + Blame.text(first.contents()) + ", and then " + Blame.text(contents)
                            + " for the same arguments" + BE_PURE);
        }
        if (!isPlain(again)
                && (!again.equals(first.value())
                        || again.hashCode() != first.value().hashCode())) {
            throw blame.refusal(
                    call,
                    "gave " + Blame.text(contents) + " twice, but equals and hashCode of "
                            + again.getClass().getName()
                            + " do not find the two the same. Make it a record, with lists in place of arrays");
        }
    }

    /** A record of plain values needs no looking into. */
    private void admit(Call<?> call, Seen state) {
        if (isPlain(state.value())) {
            return;
        }
        Seen known = states.get(state.value());
        if (known == null) {
            known = states.values().stream()
                    .limit(MOST_STATES_SCANNED)
                    .filter(other -> other.value().equals(state.value()))
                    .findFirst()
                    .orElse(null);
        }
        if (known == null) {
            if (states.size() < MOST_STATES_KEPT) {
                states.put(state.value(), state);
            }
        } else if (!known.contents().equals(state.contents())) {
            requireUnchanged(known);
            throw blame.refusal(
                    call,
                    "gave " + Blame.text(state.contents()) + ", which equals takes for " + Blame.text(known.contents())
                            + ". The equals of " + state.value().getClass().getName()
                            + " must compare every field, as a record's does");
        }
    }

    private void requireUnchanged(Seen state) {
        Object now = Contents.of(state.value());
        if (!now.equals(state.contents())) {
            throw blame.refusal(
                    "a state was changed in place after it was returned, from " + Blame.text(state.contents()) + " to "
                            + Blame.text(now) + ". States may not share anything that changes");
        }
    }

    /** Only a thorough audit sees every message of its trial, so no other looks at them. */
    void admit(Message message) {
        if (!thorough || (Contents.isPlain(message) && texts.containsKey(message))) {
            return;
        }
        String text = String.valueOf(message.toString());
        String type = message.getClass().getName();
        if (message instanceof Message.Own && !Message.Own.isText(text)) {
            throw blame.refusal("a script cannot hold the message " + Blame.text(text) + ". Give " + type
                    + " a toString that writes a word, with any arguments in round brackets, such as coin(1)");
        }
        String earlier = texts.putIfAbsent(message, text);
        if (earlier != null && !earlier.equals(text)) {
            throw blame.refusal("the messages " + earlier + " and " + text + " are equal. The equals of " + type
                    + " must compare every field, as a record's does");
        }
        Message other = byText.putIfAbsent(MessageTypes.normalized(text), message);
        if (other != null && !other.equals(message)) {
            throw blame.refusal(new SameTextException(other, message).getMessage() + "\n  they are "
                    + Blame.text(Contents.written(other)) + " and " + Blame.text(Contents.written(message)));
        }
    }
}
