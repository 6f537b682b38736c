package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The types of message that a protocol defines. An author writes no parser, so a text is read by making messages from
 * the numbers and words in it until one has that text: {@code tally(3,2)} is found as {@code new Tally(3, 2)}.
 */
final class MessageTypes {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}");
    private static final Pattern WORD = Pattern.compile("[^(),\\s]+");
    private static final Pattern SPACE = Pattern.compile("\\s");

    /** How many messages of one type are tried for a text, and how many are given as samples. */
    private static final int MOST_TRIED = 20_000;

    private static final int MOST_SAMPLES = 64;
    private static final int MOST_TEXTS_KEPT = 4_096;

    private static final ClassValue<MessageTypes> OF_PROTOCOL = new ClassValue<>() {
        @Override
        protected MessageTypes computeValue(Class<?> protocol) {
            return new MessageTypes(ProtocolClasses.of(protocol));
        }
    };

    private static final ClassValue<Boolean> GIVES_VALUE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Message.Own.class.isAssignableFrom(type)
                    && Arrays.stream(type.getMethods())
                            .anyMatch(method -> method.getName().equals("value")
                                    && method.getParameterCount() == 0
                                    && !method.getDeclaringClass().isAssignableFrom(Message.Own.class));
        }
    };

    private final List<Class<?>> classes;
    private final List<Class<?>> types;

    /** A script holds the same few texts again and again. */
    private final Map<String, Optional<Message>> read = new ConcurrentHashMap<>();

    private MessageTypes(List<Class<?>> classes) {
        this.classes = classes;
        this.types = classes.stream()
                .filter(Message.Own.class::isAssignableFrom)
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .toList();
    }

    static MessageTypes of(Class<?> protocol) {
        return OF_PROTOCOL.get(protocol);
    }

    /** Scripts are read without regard to spaces and letter case. */
    static String normalized(String text) {
        return SPACE.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Whether this is a protocol's own message with a {@code value()} of its own. */
    static boolean givesValue(Message message) {
        return GIVES_VALUE.get(message.getClass());
    }

    Optional<Message> read(String text) {
        if (read.size() >= MOST_TEXTS_KEPT) {
            read.clear();
        }
        return read.computeIfAbsent(text, this::find);
    }

    private Optional<Message> find(String text) {
        String wanted = normalized(text);
        if (wanted.equals(Message.junk().toString())
                || wanted.equals(Message.lambda().toString())) {
            return Optional.empty();
        }
        List<Long> numbers = found(NUMBER, text).map(Long::valueOf).toList();
        // -1 is the usual way to say "none".
        Instances instances = new Instances(
                classes, numbers, List.of(0L, 1L, -1L), found(WORD, text).toList());
        return types.stream()
                .flatMap(type -> instances
                        .of(type, MOST_TRIED)
                        .map(Message.class::cast)
                        .filter(message -> wanted.equals(textOf(message)))
                        .findFirst()
                        .stream())
                .findFirst();
    }

    /** Some messages of each type, with these values in their components. */
    List<Message> samples(int... values) {
        Instances instances = new Instances(
                classes, List.of(), Arrays.stream(values).asLongStream().boxed().toList(), List.of());
        return types.stream()
                .flatMap(type -> instances.of(type, MOST_SAMPLES))
                .map(Message.class::cast)
                .filter(message -> Message.Own.isText(textOf(message)))
                .distinct()
                .toList();
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }

    /** Empty for a message that the protocol would never make, and that its toString is not prepared for. */
    private static String textOf(Message message) {
        try {
            return normalized(message.toString());
        } catch (RuntimeException unprepared) {
            return "";
        }
    }
}
