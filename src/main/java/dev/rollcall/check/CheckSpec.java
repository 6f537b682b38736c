package dev.rollcall.check;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.explore.Check;
import dev.rollcall.input.Names;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request for a check as the API writes it: with its defaults, and without the fields that do not apply. */
@Schema(description = "An exhaustive check: every input, every online and impersonated set, every adversary move.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record CheckSpec(
        @Schema(description = "A label to find it by.") @Nullable
        String name,

        @Schema(
                description = "What to check. `deterministic-conciliator` is checked under its assumption.",
                defaultValue = "commit-adopt",
                allowableValues = {
                    "commit-adopt",
                    "probabilistic-conciliator",
                    "no-equivocation",
                    "deterministic-conciliator"
                })
        String algorithm,

        @Schema(
                description = "The number of processors: up to 16 for `commit-adopt` and "
                        + "`probabilistic-conciliator` (8 if their rounds are simulated), and 6 for the others.",
                requiredMode = Schema.RequiredMode.REQUIRED,
                minimum = "1",
                maximum = "16",
                example = "3")
        int n,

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
                description = "Where `commit-adopt` and `probabilistic-conciliator` run: by default in the "
                        + "`no-equivocation` model, and in `iiab` under `no-simulation` or `stolen-keys`. "
                        + "The other algorithms run in `iiab` only.",
                allowableValues = {"no-equivocation", "iiab"})
        @Nullable
        String model,

        @Schema(
                description = "Which pairs `deterministic-conciliator` keeps; by default `all-values`.",
                allowableValues = {"all-values", "first-value"})
        @Nullable
        String extraction,

        @Schema(
                description = "The paper's N, for `deterministic-conciliator`; by default one more than may be "
                        + "impersonated.",
                minimum = "1",
                maximum = "8")
        @Nullable
        Integer conciliatorRounds) {

    static CheckSpec of(@Nullable String name, Check check) {
        Algorithm algorithm = check.algorithm();
        return new CheckSpec(
                name,
                Names.of(algorithm),
                check.n(),
                check.values(),
                check.weaken().stream().map(Names::of).toList(),
                algorithm.has(Algorithm.Trait.RUNS_NATIVELY) ? Names.of(check.model()) : null,
                algorithm.has(Algorithm.Trait.RELAYS_CHAINS) ? Names.of(check.extraction()) : null,
                check.conciliatorRounds());
    }
}
