package dev.rollcall.lab.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.proof.EveryN;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.spec.SpecReader;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.text.WordUtils;
import tools.jackson.databind.JsonNode;

/**
 * The proof of a check for every n that holds, as an SMT-LIB 2 script. It is not stored: the search runs again, and the
 * script is written while it is made. It can be written once.
 */
public final class Proof {
    private static final int COMMENT_WIDTH = 110;
    private static final Duration PULSE = Duration.ofMillis(500);

    private final EveryN check;
    private final byte[] opening;

    /** How many bytes of the opening have been written. */
    private int opened;

    private long pulsedNanoseconds;

    /**
     * From a check and its result, as the API shows it.
     *
     * @throws NoProofException unless it is a check for every n, and holds
     */
    public Proof(CheckRequest request, JsonNode result) {
        String summary = result.path("summary").asString();
        if (!request.everyN()) {
            throw new NoProofException("Only a check with everyN has a proof to export.");
        }
        if (!result.path("holds").asBoolean(false)) {
            throw new NoProofException("There is no proof. " + summary);
        }
        EveryN asked = EveryN.like(request.check());
        this.check = request.findsResilience()
                ? asked.under(SpecReader.share(Field.root(result.at("/resilience/largest"), new InputFaults())))
                : asked;
        List<String> claim = new ArrayList<>(
                List.of("Rollcall's check of " + check.protocol().name() + " for every n says:"));
        WordUtils.wrap(summary, COMMENT_WIDTH, "\n", false).lines().forEach(line -> claim.add("  " + line));
        this.opening = EveryN.openingOfProof(claim).getBytes(UTF_8);
    }

    /**
     * Writes the script. A reader that has left shows only when a write fails. So while the search runs, the opening
     * comments are sent ahead, one byte twice a second.
     *
     * @param pulse runs as often, and may end the work by throwing
     * @throws java.io.UncheckedIOException if a write fails
     * @throws NoProofException if the search does not come to the result's verdict
     */
    public void writeTo(OutputStream out, BooleanSupplier stopped, Runnable pulse) {
        OutputStream buffered = new BufferedOutputStream(out);
        pulsedNanoseconds = System.nanoTime();
        BooleanSupplier polled = () -> {
            if (System.nanoTime() - pulsedNanoseconds >= PULSE.toNanos()) {
                pulse.run();
                Failable.run(() ->
                        open(buffered, Math.min(opened + 1, opening.length)).flush());
                pulsedNanoseconds = System.nanoTime();
            }
            return stopped.getAsBoolean();
        };
        if (!check.prove(
                polled,
                line -> Failable.run(() -> open(buffered, opening.length).write((line + "\n").getBytes(UTF_8))))) {
            throw new NoProofException(
                    "There is no proof: this version of Rollcall does not find that the check holds. Run it again.");
        }
        Failable.run(buffered::flush);
    }

    /** Writes the opening up to this length. */
    private OutputStream open(OutputStream out, int length) throws IOException {
        out.write(opening, opened, length - opened);
        opened = length;
        return out;
    }
}
