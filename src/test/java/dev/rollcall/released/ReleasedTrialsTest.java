package dev.rollcall.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.lab.spec.SpecReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Archives hold digests and recompute traces from seeds. These 2,000 mixed specs were run by commit 1c84c04. If one
 * fails, the change needs a new {@link Simulation#VERSION}.
 */
class ReleasedTrialsTest {
    @Test
    void eachSpecGivesTheOutputsTraceAndBoundThatItGave() throws IOException {
        List<String> lines;
        try (InputStream file = getClass().getResourceAsStream("/released/trials.jsonl")) {
            lines = new String(file.readAllBytes(), UTF_8).lines().toList();
        }
        assertThat(Simulation.VERSION).isEqualTo(1);
        assertThat(lines).hasSize(2_000);
        for (String line : lines) {
            JsonNode frozen = JsonMapper.shared().readTree(line);
            Spec spec = SpecReader.read(frozen.get("spec")).spec();
            Simulation simulation = new Simulation(spec);
            int trial = frozen.get("trial").intValue();
            CRC32 trace = new CRC32();
            simulation.trace(trial, round -> add(round, trace), () -> false);

            assertThat(Long.toHexString(simulation.run(trial).fingerprint()))
                    .as(line)
                    .isEqualTo(frozen.get("outputs").asString());
            assertThat(Long.toHexString(trace.getValue()))
                    .as(line)
                    .isEqualTo(frozen.get("trace").asString());
            assertThat(spec.bound().rounds())
                    .as(line)
                    .isEqualTo(
                            frozen.get("bound").isNull()
                                    ? null
                                    : frozen.get("bound").doubleValue());
        }
    }

    /** Hashes what the first release had of a round, as its records printed it. A summary has since grown at its end. */
    private static void add(RoundTrace round, CRC32 trace) {
        add(
                trace,
                round.round(),
                round.online(),
                round.impersonated(),
                round.taskName(),
                round.instance(),
                round.phaseName(),
                round.step(),
                round.summary()
                        .replaceFirst(" (Without the adversary's sends|Here (a conciliator|lambda|junk) is).*", ""),
                round.sent(),
                round.goodElection(),
                round.leaders(),
                round.decisions().toString().replace(", own=null", ""),
                round.violations().toString().replace("[broken=", "[property="));
        for (RoundTrace.Receivers group : round.groups()) {
            add(
                    trace,
                    group.processors(),
                    group.value(),
                    group.heardOf(),
                    group.heard(),
                    group.pairs(),
                    group.leaders(),
                    group.ruleName(),
                    group.conclusion(),
                    group.explanation());
        }
    }

    private static void add(CRC32 trace, Object... fields) {
        trace.update(Arrays.toString(fields).getBytes(UTF_8));
    }
}
