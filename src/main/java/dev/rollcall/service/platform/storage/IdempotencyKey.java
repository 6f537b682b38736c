package dev.rollcall.service.platform.storage;

import dev.rollcall.lab.input.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An idempotency key. The standard writes it in quotes, as a string of RFC 8941, and many clients write it bare.
 *
 * @param sent the header's value
 * @param bare the key itself, under which new submissions are stored
 */
record IdempotencyKey(String sent, String bare) {
    private static final int MAX_LENGTH = 255;
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\[\"\\\\])*+\"");

    static IdempotencyKey of(String header) {
        String bare = QUOTED.matcher(header).matches()
                ? header.substring(1, header.length() - 1).replaceAll("\\\\(.)", "$1")
                : header;
        if (bare.isBlank() || bare.length() > MAX_LENGTH) {
            throw new InvalidInputException(Submissions.HEADER, "must have 1 to " + MAX_LENGTH + " characters");
        }
        return new IdempotencyKey(header, bare);
    }

    /** The forms that an archive may hold it in, the best match first: version 0.1.0 stored a key with its quotes. */
    List<String> storedForms() {
        String quoted = '"' + bare.replaceAll("[\"\\\\]", "\\\\$0") + '"';
        return Stream.of(sent, bare, quoted).distinct().toList();
    }
}
