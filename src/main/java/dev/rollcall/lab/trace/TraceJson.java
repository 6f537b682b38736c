package dev.rollcall.lab.trace;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.lab.run.TrialItem;
import java.io.OutputStream;
import org.apache.commons.io.output.CountingOutputStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Reads and writes trials and rounds. A set becomes text only as it is written, since one can take megabytes. */
public final class TraceJson {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .addModule(new SimpleModule()
                    .addSerializer(ProcessorSet.class, ToStringSerializer.instance)
                    .addDeserializer(ProcessorSet.class, new ValueDeserializer<ProcessorSet>() {
                        @Override
                        public ProcessorSet deserialize(JsonParser parser, DeserializationContext context) {
                            return ProcessorSet.parse(parser.getString());
                        }
                    }))
            .build();

    private TraceJson() {}

    /** Writes a {@link TraceView} as its rounds come. */
    public static void write(OutputStream target, TraceHead head, boolean stored, TraceExcerpt excerpt) {
        CountingOutputStream out = new CountingOutputStream(target);
        TrialItem item = head.item();
        ObjectNode settings = MAPPER.createObjectNode();
        head.settings()
                .departures()
                .forEach(path -> settings.set(path, head.settings().at(path)));
        try (JsonGenerator json = MAPPER.createGenerator(out)) {
            json.writeStartObject()
                    .writeStringProperty("experimentId", head.experimentId())
                    .writeNumberProperty("trial", item.trial())
                    .writeNumberProperty("n", head.n())
                    .writeStringProperty("algorithm", head.settings().algorithm())
                    .writePOJOProperty("settings", settings)
                    .writePOJOProperty("latency", item.latency())
                    .writePOJOProperty("violations", item.violations())
                    .writePOJOProperty("causes", head.diagnosis().causes())
                    .writePOJOProperty("whySlow", head.diagnosis().whySlow())
                    .writeBooleanProperty("stored", stored)
                    .writeArrayPropertyStart("rounds");
            excerpt.forEachRound(out, json::writePOJO);
            json.writeEndArray()
                    .writeBooleanProperty("truncated", excerpt.nextRound() != null)
                    .writePOJOProperty("nextRound", excerpt.nextRound())
                    .writePOJOProperty("note", excerpt.note())
                    .writeEndObject();
        }
    }
}
