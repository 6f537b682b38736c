package dev.rollcall.lab.batch;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** The value of a varied path that a batch's rows are compared with, as in {@code adversary:split}. */
public record Baseline(String path, String value) {
    public static final String PARAMETER = "baseline";

    static Baseline parse(String text, List<String> varied) {
        String[] parts = text.split(":", 2);
        if (parts.length < 2) {
            throw new InvalidInputException(
                    PARAMETER,
                    "must be a varied path and one of its values, as in adversary:split, not " + TypedText.quote(text));
        }
        String path = TypedText.match(parts[0], varied)
                .or(() -> TypedText.match(parts[0] + "." + SpecPaths.TYPE, varied))
                .orElseThrow(
                        () -> new InvalidInputException(PARAMETER, TypedText.unknown("varied path", parts[0], varied)));
        return new Baseline(path, parts[1].strip());
    }

    /** Whether a parameter reads just as the value was typed. */
    boolean is(JsonNode parameter) {
        return textOf(parameter).equals(value);
    }

    /** Whether it is the value in another spelling, such as 0.50 for 1/2, or the type of a field with settings. */
    boolean resembles(JsonNode parameter) {
        Double number = Field.of(parameter).decimal();
        if (number != null) {
            return number.equals(Field.of(StringNode.valueOf(value)).decimal());
        }
        String key = TypedText.key(value);
        return key.equals(TypedText.key(textOf(parameter)))
                || (parameter.isObject() && key.equals(TypedText.key(textOf(parameter.path(SpecPaths.TYPE)))));
    }

    public static String textOf(JsonNode parameter) {
        return parameter.isString()
                ? parameter.stringValue()
                : parameter.isMissingNode() ? "null" : parameter.toString();
    }

    @Override
    public String toString() {
        return path + ":" + value;
    }
}
