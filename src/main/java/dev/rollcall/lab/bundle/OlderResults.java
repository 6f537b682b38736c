package dev.rollcall.lab.bundle;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.terms.Term;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The one upgrade that a bundle's result passes before it is compared, and all that Rollcall knows of how results have
 * changed. Where an older version said less than today's, or put a true thing otherwise, the claim takes today's value.
 * Whatever else differs stays a difference.
 */
public final class OlderResults {
    /** Of the results that are made today. Raise it, and add a step here, when a spec's result changes. */
    public static final int VERSION = 4;

    /**
     * The formats whose rows need not state a version. Experiments are still written in theirs, which release 0.3.0
     * can verify. It would misjudge today's checks, so those have a new one.
     */
    static final Map<String, JobKind<?>> FORMATS =
            Map.of("rollcall-bundle/1", JobKind.EXPERIMENTS, "rollcall-bundle/checks-1", JobKind.CHECKS);

    /** Releases 0.1.0 and 0.2.0. */
    private static final int BEFORE_COSTS = 2;

    /** Release 0.3.0. */
    private static final int BEFORE_THE_TIGHTER_BOUND = 3;

    /** What version 3 added to the result of an experiment or a check. */
    private static final List<String> SINCE_VERSION_3 =
            List.of("cost", "warnings", "messages", "bound", "invariant", "smallN");

    /** How near to a whole number of processors a fraction came, if the upgrade of an archive replaced it. */
    private static final double NEARLY_WHOLE = 2e-9;

    private OlderResults() {}

    /** The bundles of releases up to 0.3.0 state none. There, any one field of version 3 shows that version. */
    static int versionOf(JsonNode result, @Nullable Integer stated) {
        if (stated != null) {
            return stated;
        }
        return SINCE_VERSION_3.stream().anyMatch(result::hasNonNull) ? BEFORE_THE_TIGHTER_BOUND : BEFORE_COSTS;
    }

    /** A sentence on what a result is not held to, if a reader would expect otherwise. */
    static Stream<String> remarks(JsonNode result, int version) {
        return result.has("complete") && version <= BEFORE_COSTS
                ? Stream.of(
                        "The bundle has a check from before version 0.3.0, whose counts of states and cases are not compared.")
                : Stream.of();
    }

    /** Release 0.1.0 rounded a fraction down, and its spec has the count that ran in its place. That fraction is left out. */
    static JsonNode parameter(String path, JsonNode value, int version, JsonNode spec) {
        JsonNode fraction = path.equals("corruption.fraction") ? value : value.path("fraction");
        double product = fraction.asDouble(0) * spec.path("n").asInt(0);
        if (version > BEFORE_COSTS
                || Math.abs(product - (spec.at("/corruption/count").asInt(-2) + 1)) > NEARLY_WHOLE) {
            return value;
        }
        return value instanceof ObjectNode typed ? typed.deepCopy().without("fraction") : NullNode.getInstance();
    }

    /** The arguments are those of a {@link Claim}. */
    static void upgrade(ObjectNode claimed, @Nullable Integer stated, boolean hasSampledInterval, ObjectNode actual) {
        int version = versionOf(claimed, stated);
        boolean isCheck = !actual.has("digest");
        if (version <= BEFORE_COSTS && isCheck) {
            takeTheSearch(claimed, actual);
        } else if (version <= BEFORE_COSTS) {
            takeCostAndInterval(claimed, hasSampledInterval, actual);
        }
        if (version <= BEFORE_THE_TIGHTER_BOUND && isCheck) {
            takeTighterBound(claimed, actual);
            takeMessages(claimed.path("messages"), actual.path("messages"));
            boolean everyN = actual.hasNonNull("smallN");
            takeCounterexample(claimed, actual, everyN);
            inPairs(claimed.path("properties"), actual.path("properties"))
                    .forEach(pair -> takeCounterexample(pair.claimed, pair.actual, everyN));
        }
    }

    /** No cost was counted, and an interval had a width even where nothing was left to chance. */
    private static void takeCostAndInterval(ObjectNode claimed, boolean hasSampledInterval, ObjectNode actual) {
        if (!claimed.hasNonNull("cost")) {
            take(claimed, actual, "cost");
        }
        JsonNode interval = actual.at("/latency/ci95");
        if (hasSampledInterval && interval.isArray() && interval.get(0).equals(interval.get(1))) {
            claimed.withObjectProperty("latency").set("ci95", interval);
        }
    }

    /** Another search counted other states and cases, and said that a property holds which it had never tested. */
    private static void takeTheSearch(ObjectNode claimed, ObjectNode actual) {
        take(claimed, actual, "states", "warnings", "messages");
        for (Pair property : inPairs(claimed.path("properties"), actual.path("properties"))) {
            if (property.claimed.path("tested").asLong(1) == 0) {
                unsay(property.claimed);
                unsay(claimed);
            }
            take(property.claimed, property.actual, "tested");
        }
    }

    private static void unsay(ObjectNode verdict) {
        if (verdict.path("holds").asBoolean(false)) {
            verdict.putNull("holds");
        }
    }

    /** A larger bound is still a bound. The small n were tried until one attained it, so their number differs too. */
    private static void takeTighterBound(ObjectNode claimed, ObjectNode actual) {
        JsonNode old = claimed.path("bound");
        boolean looser = Figures.isAbsent(old)
                || (isConsistent(old)
                        && old.path("mean").asDouble(0)
                                > actual.at("/bound/mean").asDouble(0));
        if (actual.hasNonNull("bound") && looser && claimed.path("smallN") instanceof ArrayNode smallN) {
            take(claimed, actual, "bound");
            JsonNode today = actual.path("smallN");
            while (smallN.size() > today.size()) {
                smallN.remove(today.size());
            }
            today.valueStream().skip(smallN.size()).forEach(smallN::add);
        }
    }

    /** Whether its fraction is its decimal, and it claims no n to attain it, which today's smaller bound rules out. */
    private static boolean isConsistent(JsonNode bound) {
        Double exact = Term.numberIn(bound.path("exact"));
        return exact != null
                && !bound.hasNonNull("attainedAt")
                && Figures.differences("", DoubleNode.valueOf(exact), bound.path("mean"))
                        .isEmpty();
    }

    /** A round also listed stand-ins for junk, or fewer messages where a second search gave up sooner. */
    private static void takeMessages(JsonNode claimed, JsonNode actual) {
        for (Pair round : inPairs(claimed, actual)) {
            List<JsonNode> then = round.claimed.path("messages").valueStream().toList();
            List<JsonNode> now = round.actual.path("messages").valueStream().toList();
            if (!then.isEmpty() && (then.containsAll(now) || now.containsAll(then))) {
                take(round.claimed, round.actual, "messages");
            }
        }
    }

    /** Another search may find another script, so one that is not today's is replayed. */
    private static void takeCounterexample(ObjectNode claimed, ObjectNode actual, boolean everyN) {
        if (actual.hasNonNull("counterexample")
                && !Figures.differences("", actual.path("counterexample"), claimed.path("counterexample"))
                        .isEmpty()
                && Replay.confirms(claimed, actual, everyN)) {
            take(claimed, actual, "violation", "counterexample");
        }
    }

    private static void take(ObjectNode claimed, JsonNode actual, String... fields) {
        for (String field : fields) {
            claimed.set(field, actual.path(field).deepCopy());
        }
    }

    private record Pair(ObjectNode claimed, ObjectNode actual) {}

    private static List<Pair> inPairs(JsonNode claimed, JsonNode actual) {
        return IntStream.range(0, actual.size())
                .filter(index -> claimed.path(index).isObject())
                .mapToObj(index -> new Pair((ObjectNode) claimed.get(index), (ObjectNode) actual.get(index)))
                .toList();
    }
}
