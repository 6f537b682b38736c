package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** A request to delete several entries of one kind. */
@Schema(description = "What to delete.")
public record Deletion(
        @Schema(description = "Up to 20,000 ids. If one is unknown, nothing is deleted.")
        List<String> ids) {
    private static final int MAX_IDS = 20_000;

    @Schema(name = "Deleted", description = "What was deleted.")
    public record Answer(
            @Schema(description = "How many. An id that was given twice counts once.")
            int deleted) {}

    /** The ids come distinct and sorted, which is the order in which every writer locks rows. */
    static Deletion read(JsonNode document) {
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(document, faults).fields();
        List<String> ids = fields.get("ids").required().list(MAX_IDS, id -> id.parsed(Function.identity()));
        fields.rejectUnknown();
        faults.throwIfAny();
        return new Deletion(
                Objects.requireNonNull(ids).stream().distinct().sorted().toList());
    }
}
