package dev.rollcall.lab.terms;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rollcall.lab.output.Cells;
import dev.rollcall.lab.spec.Constants;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One setting of an experiment or a check, ready to be shown. */
@Schema(description = "One setting of an experiment or a check, in words.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Term(
        @Schema(description = "The setting, such as `corruption.count`. A field's own path stands for its type.")
        String path,

        @Schema(description = "Its value alone, such as `1/3`.")
        String value,

        @Schema(description = "That value as a number, if it is one or a fraction.") @Nullable
        Double number,

        @Schema(description = "The setting with its value, such as `weakened: no-simulation`.")
        String words,

        @Schema(description = Standing.DESCRIPTION) Standing standing,

        @Schema(description = "What it does to the protocol's promises. Only if it is `voiding`.") @Nullable
        String effect) {

    private static final int MOST_CHARS_LISTED = 80;
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,18})/([1-9]\\d{0,17})");

    /** How much a reader needs to be told of a term. */
    public enum Standing {
        @JsonProperty("usual")
        USUAL,
        @JsonProperty("basic")
        BASIC,
        @JsonProperty("derived")
        DERIVED,
        @JsonProperty("chosen")
        CHOSEN,
        @JsonProperty("voiding")
        VOIDING;

        static final String DESCRIPTION = "`usual` goes without saying. `basic` says what was run, such as the protocol"
                + " and the schedule, and belongs in any caption. `derived` is a default that follows other settings."
                + " `chosen` departs from the default. `voiding` takes the protocol's promises away.";
    }

    static Term of(String path, JsonNode value, Standing standing) {
        String text = Cells.inWords(brief(value));
        Double number = numberIn(value);
        String words = switch (path) {
            case "algorithm" -> text;
            case "weaken" -> "weakened: " + text;
            case "impersonated" -> "fixed sets, " + text + " impersonated";
            case "below", "corruption.below" ->
                number == null
                        ? "the largest impersonated share that it tolerates"
                        : "impersonated share below " + text;
            default ->
                Strings.CS.removeStart(path, Constants.FIELD + ".")
                        + (number != null || value.isBoolean() || path.contains(".") ? " = " : " ")
                        + text;
        };
        return new Term(path, text, number, words, standing, null);
    }

    /** A caption has less room than a table, and keeps the type and the settings beside a long series or script. */
    private static JsonNode brief(JsonNode value) {
        if (value.isObject()) {
            ObjectNode settings = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((name, setting) -> settings.set(name, brief(setting)));
            return settings;
        }
        return value.isArray() ? Cells.brief(value, MOST_CHARS_LISTED) : value;
    }

    /** What a check covers in place of one value, such as every n. */
    static Term covering(String path, String words, Standing standing) {
        return new Term(path, words, null, words, standing, null);
    }

    public static @Nullable Double numberIn(JsonNode value) {
        if (value.isNumber()) {
            return value.doubleValue();
        }
        Matcher fraction = FRACTION.matcher(value.stringValue(""));
        return fraction.matches() ? Double.parseDouble(fraction.group(1)) / Long.parseLong(fraction.group(2)) : null;
    }

    Term worded(String other) {
        return new Term(path, value, number, other, standing, effect);
    }

    Term voiding(String why) {
        return new Term(path, value, number, words, Standing.VOIDING, why);
    }

    /** Whether a list shows it beside the result. */
    public boolean standsOut() {
        return standing == Standing.CHOSEN || standing == Standing.VOIDING;
    }
}
