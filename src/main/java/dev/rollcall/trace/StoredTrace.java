package dev.rollcall.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.statistics.Summary;
import dev.rollcall.trial.Packing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JsonGenerator;

/** A trace as the archive keeps it: one line of JSON for each round, and a last one for the trial. */
public final class StoredTrace {
    private static final Logger LOG = LoggerFactory.getLogger(StoredTrace.class);
    private static final int VERSION = 1;
    private static final int FIRST_TRIALS = 2;

    /** Before compression. A longer trace is not kept, and is recomputed like any other. */
    private static final int MAX_BYTES = 2 << 20;

    private final List<String> lines;

    private StoredTrace(List<String> lines) {
        this.lines = lines;
    }

    /** The packed traces of the first trials, the slowest, and the first violating and undecided ones. */
    public static Map<Integer, byte[]> ofNotableTrials(
            Simulation simulation, int trials, Summary summary, BooleanSupplier stopped) {
        Map<Integer, byte[]> traces = new TreeMap<>();
        LongStream.concat(
                        LongStream.rangeClosed(1, Math.min(FIRST_TRIALS, trials)),
                        Stream.of(summary.slowestTrial(), summary.firstViolatingTrial(), summary.firstUndecidedTrial())
                                .flatMapToLong(OptionalLong::stream))
                .mapToInt(Math::toIntExact)
                .distinct()
                .forEach(trial -> pack(simulation, trial, stopped).ifPresent(packed -> traces.put(trial, packed)));
        return traces;
    }

    static StoredTrace unpack(byte[] packed) {
        try (InputStream in = Packing.from(new ByteArrayInputStream(packed), VERSION)) {
            return new StoredTrace(new String(in.readAllBytes(), UTF_8).lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TrialView trial() {
        return TraceJson.MAPPER.readValue(lines.get(lines.size() - 1), TrialView.class);
    }

    void forEachRound(Consumer<RoundView> action) {
        lines.subList(0, lines.size() - 1)
                .forEach(line -> action.accept(TraceJson.MAPPER.readValue(line, RoundView.class)));
    }

    private static Optional<byte[]> pack(Simulation simulation, int trial, BooleanSupplier stopped) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CountingStream out = new CountingStream(Packing.into(bytes, VERSION), MAX_BYTES)) {
            try (JsonGenerator lines =
                    TraceJson.MAPPER.writer().withRootValueSeparator("\n").createGenerator(out)) {
                TrialResult result = simulation.trace(trial, round -> lines.writePOJO(RoundView.of(round)), stopped);
                lines.writePOJO(TrialView.of(trial, result));
            } catch (CancellationException stop) {
                throw stop;
            } catch (RuntimeException | OutOfMemoryError fault) {
                // The trials have run, and their result does not depend on this.
                if (!out.overflowed()) {
                    LOG.warn("Could not store the trace of trial {}", trial, fault);
                }
                return Optional.empty();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(bytes.toByteArray());
    }
}
