package dev.rollcall.service.trace;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.lab.trace.Diagnosis;
import dev.rollcall.lab.trace.RoundView;
import dev.rollcall.lab.trace.TraceExcerpt;
import dev.rollcall.lab.trace.TraceHead;
import dev.rollcall.lab.trace.TraceJson;
import dev.rollcall.lab.trace.TraceText;
import dev.rollcall.lab.trace.TraceView;
import dev.rollcall.lab.trace.TrialView;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.trial.Replays;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Min;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes of one trial. What the archive does not hold is recomputed from the seed. */
@RestController
@RequestMapping(path = "/api/v1/experiments/{id}/trials/{k}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(
        name = "Trials",
        description = "Look inside an experiment: its trials, their traces, and scripts that replay them.")
class TraceController {
    private static final String RECOMPUTED = "A 409 says that another engine version ran it, and this one differs.";

    private final Replays replays;
    private final TraceStore traces;
    private final Experiments experiments;

    TraceController(Replays replays, TraceStore traces, Experiments experiments) {
        this.experiments = experiments;
        this.replays = replays;
        this.traces = traces;
    }

    @GetMapping
    @Operation(summary = "Read a trial, with every processor's output", description = RECOMPUTED)
    @ApiResponse(
            responseCode = "200",
            description = "The trial.",
            content = @Content(schema = @Schema(implementation = TrialView.class)))
    ResponseEntity<Streamed> readTrial(
            @Parameter(description = Experiments.ID) @PathVariable String id,
            @Parameter(description = TrialItem.TRIAL) @PathVariable int k) {
        Replays.Archived archived = replays.find(id, k);
        TrialView view =
                traces.find(id, k).map(StoredTrace::trial).orElseGet(() -> TrialView.of(k, replays.result(archived)));
        return json(out -> TraceJson.MAPPER.writeValue(out, view));
    }

    @GetMapping(
            path = "/trace",
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.TEXT_PLAIN_VALUE})
    @Operation(summary = "Read a trial round by round", description = RECOMPUTED)
    @ApiResponse(
            responseCode = "200",
            description = "The trace, cut after the round that takes it past 16 MB.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = TraceView.class)),
                @Content(mediaType = "text/plain", schema = @Schema(type = "string"))
            })
    ResponseEntity<Streamed> readTrace(
            @Parameter(description = Experiments.ID) @PathVariable String id,
            @Parameter(description = TrialItem.TRIAL) @PathVariable int k,
            @Parameter(description = "The first round to show.") @RequestParam(defaultValue = "1") @Min(1) int from,
            @Parameter(description = "The last round to show.") @RequestParam(required = false) @Nullable Integer to,
            @Parameter(description = "The most rounds to show, counted from `from`.", example = "10")
                    @RequestParam(required = false)
                    @Min(1)
                    @Nullable
                    Integer limit,
            @Parameter(description = "Show only what this processor sent, heard and concluded.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer processor,
            @Parameter(description = TraceFormat.DESCRIPTION) @RequestParam(required = false) @Nullable
                    TraceFormat format,
            @Parameter(hidden = true) @RequestHeader HttpHeaders headers) {
        Replays.Archived archived = replays.find(id, k);
        int n = archived.experiment().n();
        long last = Math.min(to == null ? Integer.MAX_VALUE : to, limit == null ? Long.MAX_VALUE : from - 1L + limit);
        TraceExcerpt.Window window = new TraceExcerpt.Window(from, (int) last, processor);
        window.requireValid(n);
        StoredTrace stored = traces.find(id, k).orElse(null);
        TrialItem item = archived.item();
        Consumer<Consumer<RoundView>> rounds;
        Diagnosis diagnosis;
        if (stored != null && (item.violations().isEmpty() || !canRunAgain(archived))) {
            rounds = stored::forEachRound;
            diagnosis = Diagnosis.of(item, rounds);
        } else {
            ExperimentSpec spec = replays.specOf(archived);
            Simulation simulation = new Simulation(spec.spec());
            rounds = stored == null ? recomputed(simulation, k) : stored::forEachRound;
            diagnosis = replays.inTurn(spec.spec(), stopped -> Diagnosis.of(item, spec, simulation, stopped));
        }
        TraceExcerpt excerpt = new TraceExcerpt(rounds, window, TraceExcerpt.Asker.REQUEST);
        TraceHead head = new TraceHead(id, n, SpecTerms.of(experiments.spec(id)), item, diagnosis);
        if (TraceFormat.choose(format, headers.getAccept()) == TraceFormat.JSON) {
            return json(out -> TraceJson.write(out, head, stored != null, excerpt));
        }
        Streamed text = out -> TraceText.write(out, head, excerpt);
        return text.as(Format.TEXT, "trial", ResponseEntity.ok());
    }

    @GetMapping("/script")
    @Operation(
            summary = "Get a spec that replays a trial with nothing left to chance",
            description = "A script that is too large to post is refused with a 413. " + RECOMPUTED)
    @ApiResponse(
            responseCode = "200",
            description =
                    "A spec with explicit inputs, participation, corruption and leaders, and a scripted adversary.",
            content = @Content(schema = @Schema(implementation = ExperimentSpec.class)))
    ResponseEntity<Streamed> readScript(
            @Parameter(description = Experiments.ID) @PathVariable String id,
            @Parameter(description = TrialItem.TRIAL) @PathVariable int k) {
        Simulation simulation = new Simulation(replays.specOf(id, k).spec());
        String name = "Trial " + k + " of experiment " + id;
        String script = replays.inTurn(
                simulation.spec(),
                stopped -> SpecWriter.toJson(new ExperimentSpec(name, List.of(), 1, simulation.script(k, stopped))));
        return json(out -> out.write(script.getBytes(StandardCharsets.UTF_8)));
    }

    /** A stored trace is served even where the plug-in is missing, or another engine ran the trial. */
    private boolean canRunAgain(Replays.Archived archived) {
        try {
            replays.specOf(archived);
            return true;
        } catch (Problem cannot) {
            return false;
        }
    }

    private Consumer<Consumer<RoundView>> recomputed(Simulation simulation, int k) {
        return rounds -> replays.inTurn(
                simulation.spec(),
                stopped -> simulation.trace(k, round -> rounds.accept(RoundView.of(round)), stopped));
    }

    private static ResponseEntity<Streamed> json(Streamed body) {
        return body.as(Format.JSON, "trial", ResponseEntity.ok());
    }
}
