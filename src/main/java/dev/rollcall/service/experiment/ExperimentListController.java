package dev.rollcall.service.experiment;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.table.TableRow;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.platform.lifecycle.Conditions;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Ordering;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.output.Streamed;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Lists the archive. */
@RestController
@Tag(name = "Experiments")
class ExperimentListController {
    private static final Map<String, String> SORTS = Map.of(
            "name", "sortName",
            "n", "n",
            "trials", "trials",
            "mean", "meanLatency",
            "violations", "violations",
            "status", "status",
            "algorithm", "algorithm",
            "adversary", "adversary");

    private final ExperimentRepository repository;
    private final BatchRepository batches;
    private final ArchiveTotal total;

    private final Experiments experiments;
    private final SpecColumns specColumns;
    private final JsonMapper json;

    @Schema(description = "One page of experiments.")
    record ExperimentPage(
            @Schema(description = Page.ITEMS) List<ExperimentView> items,
            @Schema(description = Page.TOTAL) long total,
            @Schema(description = Page.NEXT) @Nullable String next) {}

    ExperimentListController(
            ExperimentRepository repository,
            BatchRepository batches,
            ArchiveTotal total,
            Experiments experiments,
            SpecColumns specColumns,
            JsonMapper json) {
        this.repository = repository;
        this.batches = batches;
        this.total = total;

        this.experiments = experiments;
        this.specColumns = specColumns;
        this.json = json;
    }

    @GetMapping("/api/v1/experiments")
    @Operation(
            summary = "List experiments",
            description =
                    "CSV has every match, unless `limit` is given, and a column for each setting that one of them has.")
    @ApiResponse(
            responseCode = "200",
            description = "The experiments that match.",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = ExperimentPage.class)))
    ResponseEntity<Streamed> listExperiments(
            @ParameterObject ExperimentFilter filter,
            @ParameterObject CreatedBetween created,
            @Parameter(
                            description =
                                    "`created`, `name`, `n`, `trials`, `mean`, `violations`, `status`, `algorithm` "
                                            + "or `adversary`, with `-` in front for descending. The default is `-created`.")
                    @RequestParam(required = false)
                    @Nullable
                    String sort,
            @ParameterObject @Valid Paging paging,
            @ParameterObject FormatQuery format) {
        FormatQuery.Choice form = format.choose();
        Ordering ordering = Ordering.parse(sort, SORTS);
        Conditions<Experiment> conditions = created.addTo(filter.conditions(repository, batches));
        Specification<Experiment> wanted = conditions.all();
        if (form.format() == Format.CSV) {
            List<String> ids = ordering.ids(repository, wanted, paging);
            Streamed body = out -> specColumns
                    .addTo(table(ids, Map.of()).with(Layout.Part.PRECISION), ids)
                    .write(Format.CSV, out);
            return form.answer(body, "experiments", ResponseEntity.ok());
        }
        long count = conditions.size() == 0
                ? total.all()
                : conditions.size() == 1 && filter.status() == Status.COMPLETED
                        ? total.completed()
                        : repository.count(wanted);
        Page<Experiment> page = ordering.page(repository, wanted, paging, count);
        Streamed body = out -> {
            if (form.format() == Format.JSON) {
                json.writeValue(out, new ExperimentPage(new LazyList<>(page.items(), this::views), count, page.next()));
            } else {
                table(ids(page.items()), departures(page.items()))
                        .with(Layout.Part.NAMES)
                        .pageOf(count, page.next())
                        .write(form.format(), out);
            }
        };
        return form.answer(body, "experiments", ResponseEntity.ok());
    }

    /** It has a column for the departures only if there are any. */
    private ResultTable table(List<String> ids, Map<String, String> departures) {
        List<String> columns = List.of("algorithm", "n", "adversary", "settings");
        return new ResultTable(
                JobKind.EXPERIMENTS.columns(),
                departures.isEmpty() ? columns.subList(0, 3) : columns,
                new LazyList<>(ids, some -> rows(experiments.findAll(some), departures)));
    }

    private List<TableRow> rows(List<Experiment> some, Map<String, String> departures) {
        Map<String, Row> rows = experiments.rowsOf(some);
        for (Experiment each : some) {
            rows.computeIfPresent(
                    each.id(),
                    (id, row) -> row.withParameters(json.createObjectNode()
                            .put("algorithm", each.algorithm())
                            .put("n", each.n)
                            .put("adversary", each.adversary)
                            .put("settings", departures.getOrDefault(id, ""))));
        }
        return rows.values().stream().map(TableRow::new).toList();
    }

    /** By id, in words, what would otherwise let a result pass for one of the plain model, or for its original. */
    private Map<String, String> departures(List<Experiment> rows) {
        Map<String, String> words = new HashMap<>();
        BiConsumer<String, String> add = (id, word) -> words.merge(id, word, (before, next) -> before + "; " + next);
        experiments.specs(
                ids(rows), (id, spec) -> SpecTerms.of(spec).departuresInWords().forEach(word -> add.accept(id, word)));
        Map<@Nullable String, Batch> owners = batches.of(rows);
        for (Experiment row : rows) {
            Batch batch = owners.get(row.batchId());
            if (batch != null && batch.imported()) {
                add.accept(row.id(), "imported");
            }
        }
        return words;
    }

    private static List<String> ids(List<Experiment> rows) {
        return rows.stream().map(Experiment::id).toList();
    }

    private List<ExperimentView> views(List<Experiment> rows) {
        return experiments.views(rows, ExperimentDocuments.SHORT_SPEC_LENGTH);
    }
}
