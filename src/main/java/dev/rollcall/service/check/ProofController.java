package dev.rollcall.service.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.NoProofException;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.trial.Replays;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The route to the proof of a check for every n. A proof is not stored, but worked out again from the request. */
@RestController
@Tag(name = "Checks")
class ProofController {
    private final Checks checks;
    private final Replays replays;

    ProofController(Checks checks, Replays replays) {
        this.checks = checks;
        this.replays = replays;
    }

    @GetMapping(Checks.ROUTE + "/{id}/proof")
    @Operation(
            summary = "Export the proof of a check for every n that holds",
            description = "It takes about as long as the check did. Any other check gets a 409.")
    @ApiResponse(
            responseCode = "200",
            description = "An SMT-LIB 2 script. Any solver must answer `unsat` to each of its steps.",
            content = @Content(mediaType = MediaType.TEXT_PLAIN_VALUE, schema = @Schema(type = "string")))
    ResponseEntity<String> exportProof(@Parameter(description = Checks.ID) @PathVariable String id) {
        CheckRequest request = provedBy(checks.require(id));
        try {
            return ResponseEntity.ok()
                    .contentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8))
                    .header(
                            HttpHeaders.CONTENT_DISPOSITION,
                            ContentDisposition.inline()
                                    .filename("check-" + id + ".smt2")
                                    .build()
                                    .toString())
                    .body(replays.inTurn(request::proof));
        } catch (NoProofException none) {
            throw Problem.conflict(String.valueOf(none.getMessage()));
        }
    }

    private static CheckRequest provedBy(ArchivedCheck check) {
        if (check.n != ArchivedCheck.EVERY_N) {
            throw Problem.conflict(
                    "Only a check with everyN has a proof to export, and this one is of n = " + check.n + ".");
        }
        if (check.status() != Status.COMPLETED) {
            throw Problem.conflict("There is no proof: the check's status is " + check.status() + ".");
        }
        if (Boolean.FALSE.equals(check.holds)) {
            throw Problem.conflict("There is no proof: the check found a counterexample, which is in its result.");
        }
        if (PluginSuffix.loadedHere().noneMatch(check.pluginSuffix::equals)) {
            throw Problem.conflict("The proof needs the very plug-in of " + check.algorithm
                    + " that was checked, which this node has not loaded (rollcall.plugins).");
        }
        return CheckRequest.read(Documents.readStored(check.spec));
    }
}
