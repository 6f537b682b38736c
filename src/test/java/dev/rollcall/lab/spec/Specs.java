package dev.rollcall.lab.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Shorthands for reading specs from text, as the routes do. */
public final class Specs {
    private Specs() {}

    public static JsonNode tree(String text) {
        return Documents.read(text.getBytes(UTF_8), null);
    }

    public static ExperimentSpec read(String text) {
        return SpecReader.read(tree(text));
    }

    public static List<InputFault> faults(String text) {
        return catchThrowableOfType(InvalidInputException.class, () -> read(text))
                .faults();
    }
}
