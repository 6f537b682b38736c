package dev.rollcall.service.trial;

import dev.rollcall.lab.output.Csv;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.PrintedTable;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Lists and exports an experiment's trials. */
@RestController
@Tag(name = "Trials")
class TrialListController {
    private static final List<String> HEADER = List.of("trial", "latency", "violations");

    private final Experiments experiments;
    private final TrialStore trials;
    private final JsonMapper json;

    @Schema(description = "One page of trials.")
    record TrialPage(
            @Schema(description = Page.ITEMS) List<TrialItem> items,
            @Schema(description = Page.TOTAL) long total,
            @Schema(description = Page.NEXT) @Nullable String next) {}

    TrialListController(Experiments experiments, TrialStore trials, JsonMapper json) {
        this.experiments = experiments;
        this.trials = trials;
        this.json = json;
    }

    @GetMapping("/api/v1/experiments/{id}/trials")
    @Operation(
            summary = "List an experiment's trials, or export them all",
            description = "CSV has every match, unless `limit` is given. Workers start at different trials, so the "
                    + "numbers can have gaps until the experiment has completed.")
    @ApiResponse(
            responseCode = "200",
            description = "The trials that match, by number.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = TrialPage.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string")),
                @Content(mediaType = "text/x-tex", schema = @Schema(type = "string"))
            })
    ResponseEntity<Streamed> listTrials(
            @Parameter(description = Experiments.ID) @PathVariable String id,
            @ParameterObject TrialFilter filter,
            @ParameterObject @Valid Paging paging,
            @ParameterObject FormatQuery format) {
        FormatQuery.Choice form = format.choose();
        experiments.require(id);
        int after = after(paging.after());
        Streamed body;
        if (form.format() == Format.CSV) {
            body = out -> export(id, filter, after, paging, out);
        } else {
            Page<TrialItem> page = page(id, filter, after, paging);
            body = form.format() == Format.JSON
                    ? out -> json.writeValue(out, new TrialPage(page.items(), page.total(), page.next()))
                    : out -> printed(page).write(form.format(), out);
        }
        return form.answer(body, "trials-" + id, ResponseEntity.ok());
    }

    private Page<TrialItem> page(String id, TrialFilter filter, int after, Paging paging) {
        List<TrialItem> items = new ArrayList<>();
        int size = paging.size();
        trials.forEach(id, filter, after, paging.skipped(), size + 1, items::add);
        long total = trials.count(id, filter);
        if (items.size() <= size) {
            return new Page<>(items, total, null);
        }
        return new Page<>(
                items.subList(0, size),
                total,
                Paging.next("" + items.get(size - 1).trial()));
    }

    private void export(String id, TrialFilter filter, int after, Paging paging, OutputStream out) {
        try (Csv csv = new Csv(out, HEADER)) {
            trials.forEach(id, filter, after, paging.skipped(), paging.exported(), item -> csv.row(cells(item)));
        }
        // If it was deleted meanwhile, the export must break off rather than end.
        experiments.require(id);
    }

    private static PrintedTable printed(Page<TrialItem> page) {
        PrintedTable table = new PrintedTable(HEADER);
        page.items().forEach(item -> table.row(cells(item)));
        table.pageOf(page.total(), page.next());
        return table;
    }

    private static List<@Nullable Object> cells(TrialItem item) {
        return Arrays.asList(item.trial(), item.latency(), String.join(" ", item.violations()));
    }

    private static int after(@Nullable String cursor) {
        if (cursor != null && !cursor.matches("[0-9]{1,9}")) {
            throw Problem.badRequest("after", "must be the number of a trial");
        }
        return cursor == null ? 0 : Integer.parseInt(cursor);
    }
}
