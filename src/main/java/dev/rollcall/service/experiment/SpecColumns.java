package dev.rollcall.service.experiment;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.Column;
import dev.rollcall.lab.table.FlatSpec;
import dev.rollcall.lab.table.ResultTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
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
    private final Experiments experiments;

    SpecColumns(Experiments experiments) {
        this.experiments = experiments;
    }

    /** The specs are read twice, for the header and then for the cells, so that they need not fit in memory. */
    ResultTable addTo(ResultTable table, List<String> ids) {
        Set<String> settings = new TreeSet<>();
        LazyList.slices(ids).forEach(some -> load(some).values().forEach(cells -> settings.addAll(cells.keySet())));
        settings.removeAll(IN_THE_TABLE);
        ALWAYS.forEach(settings::remove);
        List<String> header = new ArrayList<>(ALWAYS);
        header.addAll(settings);
        Iterator<List<String>> slices = LazyList.slices(ids).iterator();
        Map<@Nullable String, Map<String, @Nullable Object>> loaded = new HashMap<>();
        // Rows come in the order of the ids, less any that have gone.
        header.forEach(name -> table.withTrailing(Column.ofRow(name, row -> {
            while (!loaded.containsKey(row.id())) {
                loaded.clear();
                loaded.putAll(load(slices.next()));
            }
            return loaded.get(row.id()).get(name);
        })));
        return table;
    }

    /** One request at a time, since the tree of a long spec takes much of a small heap. One that has gone has no cells. */
    private synchronized Map<String, Map<String, @Nullable Object>> load(List<String> ids) {
        Map<String, Map<String, @Nullable Object>> cells = new HashMap<>();
        ids.forEach(id -> cells.put(id, Map.of()));
        List<Experiment> found = experiments.findAll(ids);
        Map<String, List<String>> discrepancies = experiments.discrepancies(found);
        experiments.specsOf(found, (row, spec) -> cells.put(row.id(), cells(row, spec, discrepancies.get(row.id()))));
        return cells;
    }

    private static Map<String, @Nullable Object> cells(
            Experiment row, String specJson, @Nullable List<String> discrepancies) {
        JsonNode spec = JsonMapper.shared().readTree(specJson);
        Map<String, @Nullable Object> cells = new HashMap<>();
        FlatSpec.of(spec).forEach((path, value) -> cells.put(path, Csv.cell(value)));
        if (spec.has("precision")) {
            // The table's own column has the trials that ran.
            cells.put("maxTrials", Csv.cell(spec.path("trials")));
        }
        if (discrepancies != null) {
            cells.put("reproduced", discrepancies.isEmpty());
        }
        cells.put("tags", Csv.cell(spec.path("tags")));
        cells.put("notes", row.notes());
        cells.put("batchId", row.batchId());
        cells.put("createdAt", row.createdAt());
        return cells;
    }
}
