package dev.rollcall.lab.spec;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Plugins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the processor sets and messages of one request, be it one spec or all rows of a batch. A short text can stand
 * for a large set, so the sets share a budget.
 */
public final class Reading {
    /** A bound on n times the listed rounds of corruption, each of which is checked against the online set. */
    static final long MAX_SCHEDULE_BITS = 1L << 34;

    private static final int MAX_SHARED_MESSAGES = 20_000;

    private final Map<String, Message> sharedMessages = new HashMap<>();
    private Protocol<?> protocol = Plugins.protocols().get(0);
    private long setBits;
    private long scheduleBits;

    /** Ranges such as {@code "1-3,7"}, or a list of numbers and ranges. */
    @Nullable
    ProcessorSet set(Field field) {
        StringBuilder joined = new StringBuilder();
        List<StringBuilder> parts = field.list(part -> {
            String ranges = ranges(part);
            return ranges == null ? null : joined.append(',').append(ranges);
        });
        if (parts == null) {
            return null;
        }
        String text = parts.isEmpty() ? "" : joined.substring(1);
        ProcessorSet set;
        try {
            set = ProcessorSet.parse(text);
        } catch (IllegalArgumentException refusal) {
            field.fault(TypedText.quote(text) + " is no set of processors: " + refusal.getMessage());
            return null;
        }
        setBits += set.last();
        if (setBits > Spec.MAX_SET_BITS) {
            throw new InvalidInputException(
                    field.path(), "the highest members of a request's sets may add up to " + Spec.MAX_SET_BITS);
        }
        return set;
    }

    @Nullable
    Message message(Field field) {
        return field.parsed(text -> sharedMessages.size() < MAX_SHARED_MESSAGES
                ? sharedMessages.computeIfAbsent(text, this::parseMessage)
                : parseMessage(text));
    }

    /** The messages that follow are this protocol's. */
    void speak(Protocol<?> next) {
        if (!next.equals(protocol)) {
            sharedMessages.clear();
            protocol = next;
        }
    }

    private String ownMessages() {
        List<String> own = Outline.of(protocol).rounds().stream()
                .flatMap(round -> round.forgeable(0, 1).stream())
                .filter(Message.Own.class::isInstance)
                .map(Message::toString)
                .distinct()
                .toList();
        return own.isEmpty()
                ? ""
                : ". " + protocol.name() + " also has " + Phrases.list(own) + "; in a YAML list, put them in quotes";
    }

    /** Call before {@link Spec#faults}, whose cost this bounds. */
    void admit(Spec spec) {
        if (spec.corruption() instanceof Corruption.Explicit explicit) {
            scheduleBits += (long) spec.n() * explicit.rounds().size();
        }
        if (scheduleBits > MAX_SCHEDULE_BITS) {
            throw new InvalidInputException(
                    "corruption.rounds",
                    "n times the listed rounds may add up to " + MAX_SCHEDULE_BITS + " in a request");
        }
    }

    /** Whether the budget is used up, so that every further spec would be refused. */
    public boolean isSpent() {
        return setBits > Spec.MAX_SET_BITS || scheduleBits > MAX_SCHEDULE_BITS;
    }

    private static @Nullable String ranges(Field part) {
        if (part.node().isNumber()) {
            Integer processor = part.integer(1, ProcessorSet.MAX_PROCESSOR);
            return processor == null ? null : processor.toString();
        }
        // Word processors turn the hyphen of a range into a dash.
        return part.parsed(text -> text.replace('\u2013', '-'));
    }

    private Message parseMessage(String text) {
        try {
            return Message.parse(text, (term, numbers) -> Outline.of(protocol).message(term, numbers));
        } catch (IllegalArgumentException refusal) {
            String hint = text.matches("<\\d+") ? " (in a YAML list, put a signed message in quotes)" : "";
            throw new IllegalArgumentException(
                    TypedText.quote(text) + " is no message: " + refusal.getMessage() + hint + ownMessages(), refusal);
        }
    }
}
