package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.spool.Spool;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.table.ResultRow;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Stands in for the archive during one run: it keeps each ended row as a line of JSON, and off the heap. */
final class FinishedRows implements Closeable {
    private final Spool lines = new Spool();
    private final List<Long> starts = new ArrayList<>();
    private final boolean withSpecs;

    FinishedRows(boolean withSpecs) {
        this.withSpecs = withSpecs;
    }

    void add(BatchPlan.Row row, TrialPool.Outcome outcome) {
        ObjectNode line = JsonMapper.shared()
                .createObjectNode()
                .put("spec", withSpecs ? SpecWriter.toJson(row.spec()) : null)
                .put("name", row.spec().name())
                .put("done", outcome.progress().done())
                .put("total", outcome.progress().total())
                .put("result", outcome.result())
                .put("error", outcome.error())
                .set("parameters", row.parameters());
        row.spec().warnings().forEach(line.putArray("warnings")::add);
        try {
            starts.add(lines.size());
            lines.write((line + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<ResultRow> rows() {
        return read(FinishedRows::row);
    }

    /** Only if it was made {@code withSpecs}. */
    List<BundleDocument.Entry> entries() {
        return read(line -> BundleDocument.Entry.of(line.get("spec").stringValue(), row(line)));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private <T> List<T> read(Function<JsonNode, T> reader) {
        return new LazyList<>(starts, some -> {
            try (BufferedReader text = new BufferedReader(new InputStreamReader(lines.read(some.get(0)), UTF_8))) {
                return text.lines()
                        .limit(some.size())
                        .map(JsonMapper.shared()::readTree)
                        .map(reader)
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static ResultRow row(JsonNode line) {
        String result = line.get("result").stringValue(null);
        return new ResultRow(
                null,
                line.get("name").stringValue(null),
                line.get("parameters"),
                result == null ? Status.FAILED : Status.COMPLETED,
                new Progress(line.get("done").longValue(), line.get("total").longValue()),
                result,
                null,
                line.get("warnings").valueStream().map(JsonNode::stringValue).toList(),
                line.get("error").stringValue(null),
                Simulation.VERSION);
    }
}
