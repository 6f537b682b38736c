package dev.rollcall.trace;

import dev.rollcall.core.model.ProcessorSet;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Reads and writes trials and rounds. A set becomes text only as it is written, since one can take megabytes. */
final class TraceJson {
    static final JsonMapper MAPPER = JsonMapper.builder()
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
}
