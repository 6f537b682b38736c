package dev.rollcall.service.trial;

import dev.rollcall.lab.run.TrialItem;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * What the archive keeps of consecutive trials, packed into one row.
 *
 * <p>Each trial is three integers: its latency (0 if undecided), which of the chunk's lists of broken properties is
 * its own, and 32 bits of its outputs' fingerprint, to tell whether a later engine reproduces it.
 */
public final class Chunk {
    public static final int MAX_TRIALS = 100_000;

    private static final int VERSION = 1;
    private static final int WIDTH = 3;

    private final int first;
    private final List<List<String>> violationLists = new ArrayList<>(List.of(List.of()));
    private int[] cells = new int[64 * WIDTH];
    private int size;

    public Chunk(int first) {
        this.first = first;
    }

    public int first() {
        return first;
    }

    public int size() {
        return size;
    }

    /** The first trial after these. */
    public int end() {
        return first + size;
    }

    public void add(@Nullable Integer latency, List<String> violations, long fingerprint) {
        if (cells.length == size * WIDTH) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        if (!violations.isEmpty() && !violationLists.contains(violations)) {
            violationLists.add(violations);
        }
        cells[size * WIDTH] = latency == null ? 0 : latency;
        cells[size * WIDTH + 1] = violations.isEmpty() ? 0 : violationLists.indexOf(violations);
        cells[size * WIDTH + 2] = Long.hashCode(fingerprint);
        size++;
    }

    public TrialItem item(int trial) {
        int at = (trial - first) * WIDTH;
        return new TrialItem(trial, cells[at] == 0 ? null : cells[at], violationLists.get(cells[at + 1]));
    }

    boolean hasFingerprint(int trial, long fingerprint) {
        return cells[(trial - first) * WIDTH + 2] == Long.hashCode(fingerprint);
    }

    public Counts counts() {
        int undecided = 0;
        int violating = 0;
        int both = 0;
        for (int at = 0; at < size * WIDTH; at += WIDTH) {
            undecided += cells[at] == 0 ? 1 : 0;
            violating += cells[at + 1] != 0 ? 1 : 0;
            both += cells[at] == 0 && cells[at + 1] != 0 ? 1 : 0;
        }
        return new Counts(first, size, undecided, violating, both);
    }

    public byte[] pack() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(Packing.into(bytes, VERSION, Deflater.BEST_SPEED))) {
            out.writeInt(violationLists.size());
            for (List<String> violations : violationLists) {
                out.writeUTF(String.join("\n", violations));
            }
            out.writeInt(size);
            ByteBuffer buffer = ByteBuffer.allocate(size * WIDTH * Integer.BYTES);
            buffer.asIntBuffer().put(cells, 0, size * WIDTH);
            out.write(buffer.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Chunk unpack(int first, byte[] packed) {
        Chunk chunk = new Chunk(first);
        try (DataInputStream in = new DataInputStream(Packing.from(packed, VERSION))) {
            chunk.violationLists.clear();
            for (int lists = in.readInt(); lists > 0; lists--) {
                chunk.violationLists.add(in.readUTF().lines().toList());
            }
            chunk.size = in.readInt();
            chunk.cells = new int[chunk.size * WIDTH];
            ByteBuffer.wrap(in.readAllBytes()).asIntBuffer().get(chunk.cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return chunk;
    }

    /** Enough to count and skip a chunk's trials under any filter without unpacking it. */
    public record Counts(int firstTrial, int trials, int undecided, int violating, int bothKinds) {}
}
