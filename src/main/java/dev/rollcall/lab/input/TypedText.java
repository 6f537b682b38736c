package dev.rollcall.lab.input;

import dev.rollcall.core.model.Names;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import tools.jackson.databind.JsonNode;

/** Matches the names of fields and choices however they are spelled, and suggests one for a name that is wrong. */
public final class TypedText {
    private static final int MAX_QUOTED_CHARS = 60;
    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

    private TypedText() {}

    /** The API's names of an enum's constants, in their order. */
    public static List<String> namesOf(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> Names.of((Enum<?>) constant))
                .toList();
    }

    /** What all spellings of a name share: {@code maxRounds}, {@code MAX_ROUNDS} and {@code max-rounds} are one. */
    public static String key(String name) {
        // Folds full-width letters. No long text is a name, and folding could multiply its length.
        boolean asIs = name.length() > MAX_QUOTED_CHARS || StringUtils.isAsciiPrintable(name);
        String plain = asIs ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c != '_' && !isBlank(c) && Character.getType(c) != Character.DASH_PUNCTUATION) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The known name that {@code typed} spells. */
    public static Optional<String> match(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        String key = key(typed);
        return known.stream().filter(name -> key(name).equals(key)).findFirst();
    }

    /** How {@code object} spells a name; the name itself if it has no such field. */
    public static String spelling(JsonNode object, String name) {
        return match(name, object.propertyNames()).orElse(name);
    }

    /** Says that {@code typed} is no known field or choice, with the nearest if one is near, and all there are. */
    public static String unknown(String kind, String typed, Collection<String> known) {
        String suggestion = nearest(typed, known)
                .map(name -> "; did you mean " + quote(name) + "?")
                .orElse(".");
        String all = known.isEmpty() ? "There are none here" : "Known: " + String.join(", ", known);
        return "unknown " + kind + " " + quote(typed) + suggestion + " " + all;
    }

    /** A remark for an error, if {@code text} is a list of valid values that lacks its brackets; else nothing. */
    static String listHint(String text, String separator, Predicate<String> isValid) {
        List<String> parts = List.of(text.split(separator, MAX_QUOTED_CHARS));
        return parts.size() > 1 && parts.stream().allMatch(isValid)
                ? "; a list, as in a batch's vary, is written [" + shorten(String.join(", ", parts)) + "]"
                : "";
    }

    /** A user's text as an error shows it: in quotes, and cut short. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    /** A user's text, cut short enough to stand in an error. */
    public static String shorten(String text) {
        if (text.length() <= MAX_QUOTED_CHARS) {
            return text;
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(MAX_QUOTED_CHARS));
        return text.substring(0, splitsPair ? MAX_QUOTED_CHARS - 1 : MAX_QUOTED_CHARS) + "...";
    }

    /** Strips white space, with the no-break and zero-width kinds that come along when text is pasted. */
    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    private static Optional<String> nearest(String typed, Collection<String> known) {
        String key = key(shorten(typed));
        return known.stream()
                .filter(name -> isNear(key, key(name)))
                .min(Comparator.comparingInt(name -> EDITS.apply(key, key(name))));
    }

    private static boolean isNear(String typed, String name) {
        int shorter = Math.min(typed.length(), name.length());
        boolean isPart = shorter >= 3 && (name.contains(typed) || typed.contains(name));
        return isPart || 2 * EDITS.apply(typed, name) <= Math.max(typed.length(), name.length());
    }
}
