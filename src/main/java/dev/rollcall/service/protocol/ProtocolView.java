package dev.rollcall.service.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.SpecPaths;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A protocol as the API shows it. */
@Schema(name = "Protocol", description = "A protocol that a spec can name as its `algorithm`.")
record ProtocolView(
        @Schema(description = "What a spec calls it.") String name,
        @Schema(description = "What it does.") String description,
        @Schema(description = "Where it comes from.") String source,

        @Schema(description = "The share of the online that the impersonated must stay under.", example = "1/2")
        String resilience,

        @Schema(
                implementation = Map.class,
                description =
                        "Its constants, which a spec or a check may set, with their defaults. Absent if it has none.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        JsonNode constants,

        @Schema(description = "The values that each constant of an enum can take. Absent if there is none.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, List<String>> constantChoices,

        @Schema(description = "The rounds of its lead-in, if it has one, and of its first period.")
        List<Exchange> rounds,

        @Schema(description = "Whether further periods follow until all have an output.")
        boolean repeats,

        @Schema(description = "Whether its outputs are consensus decisions.")
        boolean decides,

        @Schema(description = "The largest input that it takes.")
        int largestInput,

        @Schema(description = "The fields of a spec that it takes, of those that some protocol does not.")
        List<String> settings,

        @Schema(description = "Whether `POST /checks` takes it.")
        boolean checkable,

        @Schema(description = "The fields that a check of it takes.")
        List<String> checkSettings,

        @Schema(description = "The plug-in that has it. Null if it is built in.") @Nullable
        Plugin plugin) {

    @Schema(name = "ProtocolRound", description = "One round of a protocol.")
    record Exchange(
            @Schema(description = "The outermost subroutine that it is in, or else the protocol.")
            String task,

            @Schema(description = "Its name.") String phase,

            @Schema(
                    description = "How its messages travel.",
                    allowableValues = {"plain", "simulated", "graded", "chains"})
            String delivery,

            @Schema(description = "How many IIAB rounds it takes. Null for chains whose length the spec gives.")
            @Nullable
            Integer length,

            @Schema(description = "Whether it runs only once, before the periods that repeat.")
            boolean leadIn,

            @Schema(description = "Whether it has an election.")
            boolean elects,

            @Schema(description = "Whether each processor tosses a coin before it sends.")
            boolean tosses) {}

    static ProtocolView of(Protocol<?> protocol) {
        Outline<?> outline = Outline.of(protocol);
        List<String> checkSettings = new ArrayList<>(Check.fieldsFor(protocol));
        if (EveryN.refusal(protocol) == null) {
            checkSettings.add("everyN");
        }
        return new ProtocolView(
                protocol.name(),
                protocol.description(),
                protocol.source(),
                protocol.resilience().toString(),
                Constants.write(protocol),
                Constants.choicesOf(protocol),
                rounds(outline),
                outline.repetition() != Program.Repetition.NOTHING,
                outline.decides(),
                protocol.largestInput(),
                SpecPaths.optionalFieldsOf(protocol),
                !checkSettings.isEmpty(),
                checkSettings,
                Plugins.usedBy(protocol).stream().findFirst().orElse(null));
    }

    private static List<Exchange> rounds(Outline<?> outline) {
        List<Exchange> rounds = new ArrayList<>();
        Deque<String> running = new ArrayDeque<>();
        for (Instruction<?> instruction : outline.period(1)) {
            if (instruction instanceof Instruction.Begin<?> begin) {
                running.addLast(begin.subroutine().name());
            } else if (instruction instanceof Instruction.End) {
                running.removeLast();
            } else if (instruction instanceof Instruction.Exchange<?> exchange) {
                Round<?> round = exchange.round();
                String task = running.isEmpty() ? outline.protocol().name() : running.getFirst();
                int length = round.delivery().relaysChains()
                        ? round.chainRounds()
                        : round.delivery().steps().size();
                rounds.add(new Exchange(
                        task,
                        round.name(),
                        round.delivery().toString(),
                        length == 0 ? null : length,
                        rounds.size() < outline.leadInRounds(),
                        round.elects(),
                        round.toss() != null));
            }
        }
        return rounds;
    }
}
