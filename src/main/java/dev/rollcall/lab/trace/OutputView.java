package dev.rollcall.lab.trace;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.engine.Output;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.ProcessorSet;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A group of processors' output, as the API shows it. */
@Schema(name = "Output", description = "Processors that ended alike.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record OutputView(
        @Schema(implementation = String.class, description = "The processors, as ranges.", example = "1-3,7")
        ProcessorSet processors,

        @Schema(description = "The round in which they output.")
        int round,

        @Schema(description = "What they output. Absent where `message` or `delivered` says it.") @Nullable
        Integer value,

        @Schema(description = "`commit` or `adopt`. Only for a protocol that grades its outputs.") @Nullable
        String grade,

        @Schema(
                description =
                        "For each sender, the message delivered or `lambda`. Only for a protocol that outputs those.")
        @Nullable
        Map<String, String> delivered,

        @Schema(description = "What they output, for a protocol that outputs messages of its own.") @Nullable
        String message) {

    static OutputView of(Output output) {
        Message.Kind grade = output.grade();
        Heard heard = output.delivered();
        return new OutputView(
                output.processors(),
                output.round(),
                output.value(),
                grade == null ? null : Names.of(grade),
                heard == null ? null : deliveries(output, heard.heardOf()),
                Objects.toString(output.own(), null));
    }

    /** Made entry by entry while it is written: there can be a million senders. */
    private static Map<String, String> deliveries(Output output, ProcessorSet senders) {
        return new AbstractMap<>() {
            @Override
            public Set<Entry<String, String>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public int size() {
                        return senders.size();
                    }

                    @Override
                    public Iterator<Entry<String, String>> iterator() {
                        return IntStream.of(senders.toArray())
                                .mapToObj(sender -> Map.entry(
                                        String.valueOf(sender), Objects.requireNonNull(output.deliveredFor(sender))))
                                .iterator();
                    }
                };
            }
        };
    }
}
