package dev.rollcall.service.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.trace.RoundView;
import dev.rollcall.lab.trace.TraceJson;
import dev.rollcall.lab.trace.TrialView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JsonGenerator;

/** A trace as the archive keeps it: one line of JSON for each round, and a last one for the trial. */
record StoredTrace(List<String> lines) {
    private static final Logger LOG = LoggerFactory.getLogger(StoredTrace.class);

    /** Before compression. A longer trace is not kept, and is recomputed like any other. */
    private static final int MAX_BYTES = 2 << 20;

    /** Runs the trial again. Empty if its trace is too long, or cannot be made. */
    static Optional<StoredTrace> record(Simulation simulation, int trial, BooleanSupplier stopped) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutputStream out = new ThresholdingOutputStream(
                MAX_BYTES,
                full -> {
                    throw new IOException("too long to store");
                },
                open -> bytes);
        try (JsonGenerator lines =
                TraceJson.MAPPER.writer().withRootValueSeparator("\n").createGenerator(out)) {
            TrialResult result = simulation.trace(trial, round -> lines.writePOJO(RoundView.of(round)), stopped);
            lines.writePOJO(TrialView.of(trial, result));
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException | OutOfMemoryError fault) {
            // The trials have run, and their result does not depend on this.
            boolean tooLong = ExceptionUtils.getRootCause(fault) instanceof IOException;
            if (!tooLong) {
                LOG.warn("Could not store the trace of trial {}", trial, fault);
            }
            return Optional.empty();
        }
        return Optional.of(new StoredTrace(bytes.toString(UTF_8).lines().toList()));
    }

    TrialView trial() {
        return TraceJson.MAPPER.readValue(lines.get(lines.size() - 1), TrialView.class);
    }

    void forEachRound(Consumer<RoundView> action) {
        lines.subList(0, lines.size() - 1)
                .forEach(line -> action.accept(TraceJson.MAPPER.readValue(line, RoundView.class)));
    }
}
