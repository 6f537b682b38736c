package dev.rollcall.service.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.statistics.Summary;
import dev.rollcall.service.trial.Packing;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * Chooses the trials whose traces are stored, and packs those traces together.
 *
 * <p>Encoding 2 is, for each trace, a line with the trial's number and the count of its lines, and then those lines,
 * all through one {@link RoundFolding}.
 */
public final class NotableTraces {
    private static final int VERSION = 2;
    private static final int FIRST_TRIALS = 2;

    private NotableTraces() {}

    /** The first trials, the slowest, and the first violating and undecided ones. */
    public static List<Integer> trials(Summary summary) {
        return LongStream.concat(
                        LongStream.rangeClosed(1, Math.min(FIRST_TRIALS, summary.trials())),
                        Stream.of(summary.slowestTrial(), summary.firstViolatingTrial(), summary.firstUndecidedTrial())
                                .flatMapToLong(OptionalLong::stream))
                .mapToObj(Math::toIntExact)
                .distinct()
                .toList();
    }

    /** Runs the trials again. Throws {@link java.util.concurrent.CancellationException} if it is stopped. */
    public static byte[] pack(Simulation simulation, List<Integer> trials, BooleanSupplier stopped) {
        return pack(trials, trial -> StoredTrace.record(simulation, trial, stopped));
    }

    static byte[] pack(List<Integer> trials, IntFunction<Optional<StoredTrace>> traces) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RoundFolding folding = new RoundFolding();
        try (OutputStream out = Packing.into(bytes, VERSION, Deflater.DEFAULT_COMPRESSION)) {
            for (int trial : trials) {
                Optional<StoredTrace> trace = traces.apply(trial);
                if (trace.isPresent()) {
                    out.write(fold(trial, trace.get().lines(), folding).getBytes(UTF_8));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Optional<StoredTrace> unpack(byte[] packed, int trial) {
        RoundFolding folding = new RoundFolding();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Packing.from(packed, VERSION), UTF_8))) {
            for (String head = in.readLine(); head != null; head = in.readLine()) {
                String[] numbers = head.split(" ", -1);
                List<String> lines = new ArrayList<>();
                for (int round = 1; round <= Integer.parseInt(numbers[1]); round++) {
                    lines.add(folding.unfold(in.readLine(), round));
                }
                if (Integer.parseInt(numbers[0]) == trial) {
                    return Optional.of(new StoredTrace(lines));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fold(int trial, List<String> lines, RoundFolding folding) {
        StringBuilder text = new StringBuilder(trial + " " + lines.size() + "\n");
        for (int round = 1; round <= lines.size(); round++) {
            text.append(folding.fold(lines.get(round - 1), round)).append('\n');
        }
        return text.toString();
    }
}
