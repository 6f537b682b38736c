package dev.rollcall.lab.spec;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a user says about an entry, and may change later. No result depends on it. */
@Schema(description = "New labels. A field that is left out stays as it is, and null clears it.")
public record Labels(
        @Schema(description = "A name to find it by.", example = "Pilot study") @Nullable
        String name,

        @Schema(description = "All its tags: they replace the present ones.", example = "[\"pilot\"]")
        List<String> tags,

        @Schema(description = "Free text.", example = "Used in Figure 2.") @Nullable
        String notes) {
    public static final Labels NONE = new Labels(null, List.of(), null);

    /** Their names in a request. */
    public static final List<String> FIELDS = List.of("name", "tags", "notes");

    public Labels {
        tags = List.copyOf(tags);
    }

    /** Those of a request. One that is at fault is left out. */
    public static Labels read(Fields request) {
        return new Labels(
                SpecReader.name(request.get("name")),
                SpecReader.tags(request.get("tags")),
                SpecReader.notes(request.get("notes")));
    }

    /** These labels with the changes of a PATCH, or an {@link dev.rollcall.lab.input.InvalidInputException}. */
    public Labels patched(JsonNode patch) {
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(patch, faults).fields();
        Field newName = fields.get("name");
        Field newTags = fields.get("tags");
        Field newNotes = fields.get("notes");
        Labels patched = new Labels(
                newName.node().isMissingNode() ? name : SpecReader.name(newName),
                newTags.node().isMissingNode() ? tags : SpecReader.tags(newTags),
                newNotes.node().isMissingNode() ? notes : SpecReader.notes(newNotes));
        fields.rejectUnknown();
        faults.throwIfAny();
        return patched;
    }

    /** A stored request with these labels in place of its own. It builds no tree, since a spec can take megabytes. */
    public String writeInto(String requestJson) {
        StringWriter text = new StringWriter();
        try (JsonParser in = JsonMapper.shared().createParser(requestJson);
                JsonGenerator out = JsonMapper.shared().createGenerator(text)) {
            writeTo(out.writeStartObject());
            in.nextToken();
            for (String field = in.nextName(); field != null; field = in.nextName()) {
                in.nextToken();
                if (FIELDS.contains(field)) {
                    in.skipChildren();
                } else {
                    out.writeName(field).copyCurrentStructure(in);
                }
            }
            out.writeEndObject();
        }
        return text.toString();
    }

    /** As the first fields of a stored request. */
    void writeTo(JsonGenerator json) {
        if (name != null) {
            json.writeStringProperty("name", name);
        }
        json.writeArrayPropertyStart("tags");
        tags.forEach(json::writeString);
        json.writeEndArray();
        if (notes != null) {
            json.writeStringProperty("notes", notes);
        }
    }
}
