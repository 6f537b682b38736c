package dev.rollcall.lab.check;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecWriter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request for a check as the API writes it: with its defaults, and without the fields that do not apply. */
@Schema(description = "An exhaustive check: every input, every online and impersonated set, every adversary move.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CheckSpec(
        @Schema(description = "A label to find it by.") @Nullable
        String name,

        @Schema(description = "Labels to filter by.") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> tags,

        @Schema(description = "Free text.") @Nullable String notes,

        @Schema(
                description =
                        "What to check: any protocol but one whose periods grow. One with chains is checked under the deterministic-conciliation assumption.",
                defaultValue = CheckRequest.DEFAULT_ALGORITHM)
        String algorithm,

        @Schema(
                implementation = Map.class,
                description = "Values for the protocol's constants, which `GET /protocols` lists.")
        @Nullable
        JsonNode constants,

        @Schema(
                description =
                        "True in place of `n`, to cover every number of processors. It goes with `constants`, `values`, `below`, `leaders`, and the weakenings `no-simulation` and `no-majority`.")
        @Nullable
        Boolean everyN,

        @Schema(
                description =
                        "The number of processors: up to 40 for a protocol that repeats and 16 for one with a last round, 8 in the `iiab` model if rounds are simulated, and 6 with chains or a round that outputs its deliveries. Required unless `everyN` is true.",
                minimum = "1",
                maximum = "40",
                example = "3")
        @Nullable
        Integer n,

        @Schema(
                description = "How many values there are, from 0 up, for inputs and the adversary's messages.",
                defaultValue = "2",
                minimum = "1",
                maximum = "8")
        int values,

        @ArraySchema(
                arraySchema = @Schema(description = "The assumptions to take away."),
                schema = @Schema(allowableValues = {"no-simulation", "stolen-keys", "no-majority"}))
        List<String> weaken,

        @Schema(
                description =
                        "Where simulated rounds are explored: by default in the `no-equivocation` model, and in `iiab` under `no-simulation` or `stolen-keys`. A worst case counts IIAB rounds either way.",
                allowableValues = {"no-equivocation", "iiab"})
        @Nullable
        String model,

        @Schema(
                description = "Which pairs a protocol with chains keeps; by default `all-values`.",
                allowableValues = {"all-values", "first-value"})
        @Nullable
        String extraction,

        @Schema(
                description =
                        "The paper's N, for a protocol with chains; by default one more than may be impersonated.",
                minimum = "1",
                maximum = "8")
        @Nullable
        Integer conciliatorRounds,

        @Schema(implementation = Object.class, description = "`coin` or `vrf`, for a protocol that repeats and elects.")
        @Nullable
        JsonNode leaders,

        @Schema(
                description =
                        "With f, everyone is online and 1 to f are impersonated throughout. By default the adversary picks any sets in each round.",
                minimum = "0")
        @Nullable
        Integer impersonated,

        @Schema(
                description =
                        "The share of each round's online processors that the impersonated stay under, such as `1/3`. By default the algorithm's resilience. With `everyN`, `largest` finds the greatest share under which every property holds.",
                examples = {"1/3", "largest"})
        @Nullable
        String below) {

    public static CheckSpec of(Labels labels, Check check) {
        return of(new CheckRequest(labels, check, false, false));
    }

    static CheckSpec of(CheckRequest request) {
        Labels labels = request.labels();
        Check check = request.check();
        List<String> fields = Check.fieldsFor(check.protocol());
        return new CheckSpec(
                labels.name(),
                labels.tags(),
                labels.notes(),
                check.protocol().name(),
                Constants.write(check.protocol()),
                request.everyN() ? true : null,
                request.everyN() ? null : check.n(),
                check.values(),
                check.weaken().stream().map(Names::of).toList(),
                fields.contains("model") ? Names.of(check.model()) : null,
                fields.contains("extraction") ? Names.of(check.extraction()) : null,
                check.conciliatorRounds(),
                fields.contains("leaders")
                        ? SpecWriter.write(new ExperimentSpec(null, List.of(), 1, check.settings()))
                                .get("leaders")
                        : null,
                check.impersonated(),
                request.findsResilience() ? CheckRequest.LARGEST : Objects.toString(check.below(), null));
    }
}
