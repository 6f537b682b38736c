package dev.rollcall.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;

/** Reads lists and tables out of answers. */
public final class Tables {
    private Tables() {}

    public static List<Map<String, String>> csv(Answer answer) {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(answer.body())
                .readAll();
    }

    /** The items of every page, after checking that they are as many as the first page says. */
    public static List<JsonNode> allPages(Api api, String path) {
        JsonNode page = api.get(path).expect(200).json();
        int total = page.path("total").asInt();
        List<JsonNode> items = new ArrayList<>(page.path("items").values());
        while (!page.path("next").isNull()) {
            page = api.get(page.path("next").asString()).expect(200).json();
            items.addAll(page.path("items").values());
        }
        assertThat(items).hasSize(total);
        return items;
    }

    /** One field of each item, as text; null is empty. */
    public static List<String> column(Iterable<JsonNode> items, String pointer) {
        List<String> cells = new ArrayList<>();
        for (JsonNode item : items) {
            JsonNode cell = item.at(pointer);
            cells.add(cell.isNull() || cell.isMissingNode() ? "" : cell.isString() ? cell.asString() : cell.toString());
        }
        return cells;
    }
}
