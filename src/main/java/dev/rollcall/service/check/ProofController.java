package dev.rollcall.service.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.NoProofException;
import dev.rollcall.lab.check.Proof;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.trial.Replays;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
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
            description = "The search runs again, and the script is sent while it is made. Any other check gets a 409.")
    @ApiResponse(
            responseCode = "200",
            description = "An SMT-LIB 2 script. Any solver must answer `unsat` to it.",
            content = @Content(mediaType = MediaType.TEXT_PLAIN_VALUE, schema = @Schema(type = "string")))
    void exportProof(@Parameter(description = Checks.ID) @PathVariable String id, HttpServletResponse response)
            throws IOException {
        try {
            Proof proof = proofOf(id);
            response.setContentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8).toString());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename("check-" + id + ".smt2")
                            .build()
                            .toString());
            OutputStream out = response.getOutputStream();
            replays.inTurn(stopped -> {
                // Once the check has been deleted, looking it up ends the work.
                proof.writeTo(out, stopped, () -> checks.require(id));
                return proof;
            });
        } catch (UncheckedIOException clientLeft) {
            throw clientLeft.getCause();
        } catch (NoProofException none) {
            throw Problem.conflict(String.valueOf(none.getMessage()));
        }
    }

    private Proof proofOf(String id) {
        ArchivedCheck check = checks.require(id);
        String result = check.result;
        if (check.n != null) {
            throw Problem.conflict(
                    "Only a check with everyN has a proof to export, and this one is of n = " + check.n + ".");
        }
        if (result == null) {
            throw Problem.conflict("There is no proof: the check's status is " + check.status() + ".");
        }
        if (Boolean.FALSE.equals(check.holds)) {
            throw Problem.conflict("There is no proof: the check found a counterexample, which is in its result.");
        }
        if (PluginSuffix.loadedHere().noneMatch(check.pluginSuffix::equals)) {
            throw Problem.conflict("The proof needs the very plug-in of " + check.algorithm()
                    + " that was checked, which this node has not loaded (rollcall.plugins).");
        }
        return new Proof(CheckRequest.read(Documents.readStored(check.spec)), Documents.readStored(result));
    }
}
