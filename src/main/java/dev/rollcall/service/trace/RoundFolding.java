package dev.rollcall.service.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shortens the JSON lines of rounds without loss, by control characters, which JSON never holds.
 *
 * <p>Rounds repeat, but for their headings and the round numbers in their signed messages. So in the line of round r,
 * ",r," and the same for the round before become one character each. What follows the heading is then replaced by a
 * number if an earlier line had the same. An instance either folds or unfolds, and must see the lines in one order.
 */
final class RoundFolding {
    private static final String THIS_ROUND = "\1";
    private static final String ROUND_BEFORE = "\2";
    private static final String REPEAT = "\3";
    private static final String AFTER_HEADING = ",\"summary\":";

    private final Map<String, Integer> folded = new HashMap<>();
    private final List<String> unfolded = new ArrayList<>();

    String fold(String line, int round) {
        String text = line.replace(signed(round), THIS_ROUND).replace(signed(round - 1), ROUND_BEFORE);
        int body = text.indexOf(AFTER_HEADING);
        Integer earlier = body < 0 ? null : folded.putIfAbsent(text.substring(body), folded.size());
        return earlier == null ? text : text.substring(0, body) + REPEAT + earlier;
    }

    String unfold(String line, int round) {
        String text = line;
        int repeat = line.indexOf(REPEAT);
        if (repeat >= 0) {
            text = line.substring(0, repeat) + unfolded.get(Integer.parseInt(line.substring(repeat + 1)));
        } else if (line.contains(AFTER_HEADING)) {
            unfolded.add(line.substring(line.indexOf(AFTER_HEADING)));
        }
        return text.replace(THIS_ROUND, signed(round)).replace(ROUND_BEFORE, signed(round - 1));
    }

    private static String signed(int round) {
        return "," + round + ",";
    }
}
