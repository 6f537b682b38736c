package dev.rollcall.service.experiment;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.table.Column;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Adds to the CSV of some experiments the columns that tell their specs apart: one for each setting that any has. */
@Component
class SpecColumns {
    private static final List<String> ALWAYS = List.of("seed", "tags", "notes", "batchId", "createdAt");
    private static final Set<String> IN_THE_TABLE = Set.of("algorithm", "n", "adversary", "trials");
    private static final int ROWS_PER_QUERY = 200;

    private final ExperimentRepository repository;
    private final ExperimentDocuments documents;

    SpecColumns(ExperimentRepository repository, ExperimentDocuments documents) {
        this.repository = repository;
        this.documents = documents;
    }

    /** The specs are read twice, for the header and then for the cells, so that they need not fit in memory. */
    ResultTable addTo(ResultTable table, List<String> ids) {
        Set<String> settings = new TreeSet<>();
        for (int first = 0; first < ids.size(); first += ROWS_PER_QUERY) {
            load(ids, first).values().forEach(cells -> settings.addAll(cells.keySet()));
        }
        settings.removeAll(IN_THE_TABLE);
        ALWAYS.forEach(settings::remove);
        List<String> header = new ArrayList<>(ALWAYS);
        header.addAll(settings);
        Window window = new Window(ids);
        header.forEach(name ->
                table.withTrailing(Column.ofRow(name, row -> window.cells(row).get(name))));
        return table;
    }

    private Map<String, Map<String, @Nullable Object>> load(List<String> ids, int first) {
        List<Experiment> rows = repository.findAll(ids.subList(first, Math.min(ids.size(), first + ROWS_PER_QUERY)));
        Map<String, String> shortSpecs = documents.specs(rows, ExperimentDocuments.SHORT_SPEC_LENGTH);
        Map<String, Map<String, @Nullable Object>> cells = new HashMap<>();
        for (Experiment row : rows) {
            String spec = shortSpecs.get(row.id());
            cells.put(row.id(), spec == null ? cellsOfLong(row) : cells(row, spec));
        }
        return cells;
    }

    /** One at a time, since the tree of a long spec takes much of a small heap. */
    private synchronized Map<String, @Nullable Object> cellsOfLong(Experiment row) {
        return cells(row, documents.specs(List.of(row), Integer.MAX_VALUE).getOrDefault(row.id(), "{}"));
    }

    private static Map<String, @Nullable Object> cells(Experiment row, String specJson) {
        JsonNode spec = JsonMapper.shared().readTree(specJson);
        Map<String, @Nullable Object> cells = new HashMap<>();
        FlatSpec.of(spec).forEach((path, value) -> cells.put(path, Csv.cell(value)));
        if (spec.has("precision")) {
            // The table's own column has the trials that ran.
            cells.put("maxTrials", Csv.cell(spec.path("trials")));
        }
        cells.put("tags", Csv.cell(spec.path("tags")));
        cells.put("notes", row.notes());
        cells.put("batchId", row.batchId());
        cells.put("createdAt", row.createdAt());
        return cells;
    }

    /** Gives the cells of rows that come in the order of the ids, less any that have gone. */
    private final class Window {
        private final List<String> ids;

        private Map<String, Map<String, @Nullable Object>> loaded = Map.of();
        private int position;

        Window(List<String> ids) {
            this.ids = ids;
        }

        Map<String, @Nullable Object> cells(Row row) {
            while (!ids.get(position).equals(row.id())) {
                position++;
            }
            String id = ids.get(position);
            if (!loaded.containsKey(id)) {
                loaded = load(ids, position);
            }
            return loaded.getOrDefault(id, Map.of());
        }
    }
}
