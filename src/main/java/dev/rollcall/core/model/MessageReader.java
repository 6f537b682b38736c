package dev.rollcall.core.model;

import dev.rollcall.core.model.Message.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one message from text, in any letter case and with spaces between its parts. */
final class MessageReader {
    static final Pattern TERM = Pattern.compile("\\p{Alpha}[\\w-]{0,99}+\\s*+(?:\\([^<>]{0,200}\\))?");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}");

    private final String text;
    private final BiFunction<String, int[], Optional<Message>> own;
    private int position;

    MessageReader(String text, BiFunction<String, int[], Optional<Message>> own) {
        this.text = text;
        this.own = own;
    }

    Message read() {
        Deque<int[]> signatures = new ArrayDeque<>();
        while (accept("<")) {
            if (signatures.size() == Message.MAX_DEPTH) {
                throw new IllegalArgumentException("signatures nest more than " + Message.MAX_DEPTH + " deep");
            }
            int signer = number("a signer", 1, ProcessorSet.MAX_PROCESSOR);
            expect(",");
            int round = number("a round", 1, Integer.MAX_VALUE);
            expect(",");
            signatures.push(new int[] {signer, round});
        }
        Message message = ownMessage().orElseGet(this::plain);
        if (message.kind() == Kind.LAMBDA && !signatures.isEmpty()) {
            throw new IllegalArgumentException("lambda is a notice, not a message, and cannot be signed");
        }
        for (int[] signature : signatures) {
            expect(">");
            message = new Signed(signature[0], signature[1], message);
        }
        skipSpaces();
        if (position < text.length()) {
            throw expected("the end of the message");
        }
        return message;
    }

    private Optional<Message> ownMessage() {
        skipSpaces();
        Matcher term = TERM.matcher(text).region(position, text.length());
        if (!term.lookingAt()) {
            return Optional.empty();
        }
        int[] numbers = NUMBER.matcher(term.group())
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .filter(number -> number <= Integer.MAX_VALUE)
                .mapToInt(Math::toIntExact)
                .toArray();
        Optional<Message> message = own.apply(term.group(), numbers);
        position = message.isPresent() ? term.end() : position;
        return message;
    }

    private Message plain() {
        for (Kind kind : Kind.values()) {
            if (kind != Kind.VALUE && kind != Kind.SIGNED && accept(kind.toString())) {
                return new Message.Plain(kind, kind.hasValue() ? argument() : 0);
            }
        }
        if (!atDigit()) {
            throw expected("a value, propose-commit(v), no-commit, commit(v), adopt(v), junk or <p,r,m>");
        }
        return Message.value(number("a value", 0, Integer.MAX_VALUE));
    }

    private int argument() {
        expect("(");
        int value = number("a value", 0, Integer.MAX_VALUE);
        expect(")");
        return value;
    }

    private int number(String what, int least, int most) {
        skipSpaces();
        int start = position;
        long number = 0;
        while (atDigit() && number <= most) {
            number = number * 10 + (text.charAt(position++) - '0');
        }
        if (position == start || number < least || number > most) {
            position = start;
            throw expected(what + " from " + least + " to " + most);
        }
        return (int) number;
    }

    private boolean atDigit() {
        return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
    }

    private boolean accept(String word) {
        skipSpaces();
        boolean found = text.regionMatches(true, position, word, 0, word.length());
        position += found ? word.length() : 0;
        return found;
    }

    private void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("expected " + what + " at character " + (position + 1));
    }
}
