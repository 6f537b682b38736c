package dev.rollcall.service.check;

import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.Conditions;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.Deletion;
import dev.rollcall.service.platform.lifecycle.KeyHeader;
import dev.rollcall.service.platform.lifecycle.Submissions;
import dev.rollcall.service.platform.lifecycle.WaitSeconds;
import dev.rollcall.service.platform.output.Ordering;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.web.Body;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The routes of checks. */
@RestController
@RequestMapping(Checks.ROUTE)
@Tag(name = "Checks", description = "Try every adversary on a small system or for every n, instead of a sample.")
class CheckController {
    private static final Map<String, String> SORTS =
            Map.of("name", "sortName", "n", "placeByN", "status", "status", "algorithm", "algorithm");

    private final Checks checks;
    private final CheckRepository repository;

    @Schema(description = "One page of checks.")
    record CheckPage(
            @Schema(description = Page.ITEMS) List<CheckView> items,
            @Schema(description = Page.TOTAL) long total,
            @Schema(description = Page.NEXT) @Nullable String next) {}

    CheckController(Checks checks, CheckRepository repository) {
        this.repository = repository;
        this.checks = checks;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Run an exhaustive check")
    @ApiResponse(
            responseCode = "202",
            description = "It is in the archive, and will run even if the service is killed.")
    CompletableFuture<ResponseEntity<CheckView>> submitCheck(
            @Body(CheckSpec.class) JsonNode body,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait,
            @KeyHeader @RequestHeader(name = Submissions.HEADER, required = false) @Nullable String idempotencyKey) {
        String id = checks.submit(body, idempotencyKey);
        return awaited(id, wait).thenApply(checks.accepted(id)::body);
    }

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List checks")
    CheckPage listChecks(
            @ParameterObject CheckFilter filter,
            @ParameterObject CreatedBetween created,
            @Parameter(
                            description = "`created`, `name`, `n`, `status` or `algorithm`, with `-` in front for "
                                    + "descending. The default is `-created`.")
                    @RequestParam(required = false)
                    @Nullable
                    String sort,
            @ParameterObject @Valid Paging paging) {
        Conditions<ArchivedCheck> wanted = created.addTo(filter.conditions(repository));
        Page<ArchivedCheck> page = checks.list(wanted, Ordering.parse(sort, SORTS), paging);
        return new CheckPage(checks.views(page.items()), page.total(), page.next());
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Read a check, with its result")
    CompletableFuture<CheckView> readCheck(
            @Parameter(description = Checks.ID) @PathVariable String id,
            @WaitSeconds @RequestParam(defaultValue = "0") double wait) {
        return awaited(id, wait);
    }

    @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Cancel a check", description = "One that has already ended is left as it is.")
    CheckView cancelCheck(@Parameter(description = Checks.ID) @PathVariable String id) {
        checks.cancel(id);
        return checks.view(id);
    }

    @PatchMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Change a check's name, tags or notes")
    CheckView relabelCheck(
            @Parameter(description = Checks.ID) @PathVariable String id, @Body(Labels.class) JsonNode body) {
        checks.relabel(id, body);
        return checks.view(id);
    }

    @PostMapping(path = "/delete", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Delete several checks, or none if one is unknown")
    Deletion.Answer deleteChecks(@Body(Deletion.class) JsonNode body) {
        return checks.deleteAll(body);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a check, running or not")
    void deleteCheck(@Parameter(description = Checks.ID) @PathVariable String id) {
        checks.delete(id);
    }

    private CompletableFuture<CheckView> awaited(String id, double seconds) {
        return checks.awaited(id, seconds, () -> checks.view(id));
    }
}
