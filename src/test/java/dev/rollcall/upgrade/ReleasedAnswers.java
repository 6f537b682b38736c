package dev.rollcall.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares a service's answers with those of a release. It may add fields, columns and sentences, and may lose none. */
public final class ReleasedAnswers {
    /** What differs between two runs of the same work: the times, and how a result is worded. */
    private static final Set<String> OF_THE_RUN = Set.of("startedAt", "finishedAt", "summary", "sentence");

    private final Set<String> ignored;
    private final List<String> differences = new ArrayList<>();

    private ReleasedAnswers(Set<String> ignored) {
        this.ignored = ignored;
    }

    /** For a service that has run no work. */
    public static void assertShownAlike(ReleasedArchive released, Api api) {
        ReleasedAnswers answers = new ReleasedAnswers(Set.of());
        released.shown().forEach((path, answer) -> answers.compare(path, answer, api));
        assertThat(answers.differences).isEmpty();
    }

    /** Waits for the unfinished work. */
    public static void assertFinishedAlike(ReleasedArchive released, Api api) {
        released.paths().values().stream()
                .filter(released.finished()::containsKey)
                .forEach(api::awaitCompleted);
        ReleasedAnswers answers = new ReleasedAnswers(OF_THE_RUN);
        released.finished().forEach((path, answer) -> answers.compare(path, answer, api));
        // A check counts its progress in thousandths only if it has run for a while.
        answers.differences.removeIf(difference -> difference.matches("/check\\S+ (/rows/\\d+)?/progress/.*"));
        assertThat(answers.differences).isEmpty();
    }

    private void compare(String path, String released, Api api) {
        String now = api.get(path).expect(200).body();
        compare(path + " ", tree(path, released.replaceAll("http://127\\.0\\.0\\.1:\\d+", api.url())), tree(path, now));
    }

    /** A table is a list of objects, so that its columns go by their names. */
    private static JsonNode tree(String path, String answer) {
        return path.contains("format=csv")
                ? JsonMapper.shared().valueToTree(Tables.csv(new Answer(200, answer, null)))
                : JsonMapper.shared().readTree(answer);
    }

    private void compare(String place, JsonNode released, JsonNode now) {
        if (released.isObject() && now.isObject()) {
            for (String name : released.propertyNames()) {
                // A fraction may have become a count. The traces show that it is the right one.
                boolean counted = name.equals("fraction") && now.has("count");
                if (!ignored.contains(name) && !counted) {
                    compare(place + "/" + name, released.path(name), now.path(name));
                }
            }
        } else if (released.isArray() && now.isArray() && released.size() == now.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(place + "/" + i, released.get(i), now.get(i));
            }
        } else if (!released.equals(now) && !saysMore(place, released, now)) {
            differences.add(place + " was " + released + " and is " + now);
        }
    }

    private static boolean saysMore(String place, JsonNode released, JsonNode now) {
        return (place.endsWith("/summary") || place.endsWith("/sentence"))
                && released.isString()
                && now.asString("").startsWith(released.asString() + " ");
    }
}
