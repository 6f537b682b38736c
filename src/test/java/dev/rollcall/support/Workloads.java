package dev.rollcall.support;

import static org.awaitility.Awaitility.await;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.statistics.Result;
import dev.rollcall.lab.statistics.Summary;
import java.time.Duration;

/** Specs of known cost, and what they must give. */
public final class Workloads {
    /** Quick trials, for longer than any test waits. */
    public static final String MANY_TRIALS = "{\"n\": 101, \"trials\": 100000000, \"seed\": 1}";

    /** Trials that each take minutes: no election is ever good, and every round draws a million processors anew. */
    public static final String LONG_TRIALS = """
            {"n": 1000000, "trials": 50, "seed": 1, "maxRounds": 100000, "corruption": "mobile",
             "leaders": {"probability": 0}}""";

    /** A script whose sender is not impersonated in round 1, which only running it can show. */
    public static final String FORBIDDEN = """
            {"n": 5, "trials": 5000, "seed": 1, "corruption": {"type": "mobile", "count": 1},
             "adversary": {"type": "scripted", "sends": [{"round": 1, "from": 1, "to": [2], "messages": ["junk"]}]}}""";

    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private Workloads() {}

    /** The digest from one thread that runs every trial in order, with no service and no archive. */
    public static String undisturbedDigest(String json) {
        ExperimentSpec spec = SpecReader.fromJson(json);
        Simulation simulation = new Simulation(spec.spec());
        Summary summary = new Summary();
        for (int trial = 1; trial <= spec.trials(); trial++) {
            summary.add(trial, simulation.run(trial));
        }
        return Result.of(summary, spec.spec()).digest();
    }

    public static long done(Api api, String path) {
        return api.get(path).expect(200).json().at("/progress/done").asLong();
    }

    /** Waits until more trials are in the archive than now. */
    public static void awaitProgress(Api api, String path) {
        long before = done(api, path);
        await().atMost(PATIENCE).until(() -> done(api, path) > before);
    }

    /** Waits until a worker is in the middle of a long trial. */
    public static void awaitLongTrial(Archive archive) {
        await().atMost(PATIENCE).until(() -> archive.count("long_task WHERE picked") > 0);
    }
}
