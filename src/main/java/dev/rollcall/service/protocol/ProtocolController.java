package dev.rollcall.service.protocol;

import dev.rollcall.lab.plugin.Plugins;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lists the protocols. */
@RestController
@Tag(name = "Protocols", description = "The algorithms that a spec can name.")
final class ProtocolController {
    @Schema(description = "All the protocols of this node.")
    record Protocols(
            @Schema(description = "The built-in ones, the default first, and then those of plug-ins.")
            List<ProtocolView> items) {}

    @Operation(summary = "List the protocols")
    @GetMapping(path = "/api/v1/protocols", produces = MediaType.APPLICATION_JSON_VALUE)
    Protocols listProtocols() {
        return new Protocols(Plugins.protocols().stream().map(ProtocolView::of).toList());
    }
}
