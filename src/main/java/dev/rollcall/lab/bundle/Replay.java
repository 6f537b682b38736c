package dev.rollcall.lab.bundle;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.spec.SpecReader;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Runs a bundle's counterexample, where the check has found another one here. */
final class Replay {
    /** A script that differs in one of these shows nothing about the check. */
    private static final List<String> SETTINGS = List.of(
            "/algorithm",
            "/constants",
            "/model",
            "/weaken",
            "/extraction",
            "/conciliatorRounds",
            "/corruption/below",
            "/adversary/type");

    /** No check has written a larger script, and someone is waiting for this one. */
    private static final int MAX_PROCESSORS = 20_000;

    private static final int MAX_ROUNDS = 1_000;

    private Replay() {}

    /**
     * Whether the claimed {@code counterexample} has the settings of the actual one, and gives its {@code violation}.
     *
     * @param ofAnyN whether the check covers every n
     */
    static boolean confirms(JsonNode claimed, JsonNode actual, boolean ofAnyN) {
        JsonNode script = claimed.path("counterexample");
        JsonNode found = actual.path("counterexample");
        if (!SETTINGS.stream().allMatch(path -> script.at(path).equals(found.at(path)))
                || !(ofAnyN || script.path("n").equals(found.path("n")))) {
            return false;
        }
        String property = claimed.at("/violation/property").asString("");
        int round = claimed.at("/violation/round").asInt(0);
        try {
            Spec spec = SpecReader.read(script).spec();
            return property.equals(actual.at("/violation/property").asString(""))
                    && spec.n() <= MAX_PROCESSORS
                    && spec.maxRounds() <= MAX_ROUNDS
                    && Watchdog.watch(() -> false, stopped -> new Simulation(spec).run(1, stopped))
                            .violations()
                            .stream()
                            .anyMatch(violation ->
                                    violation.broken().toString().equals(property) && violation.round() == round);
        } catch (InvalidInputException
                | ModelViolationException
                | TooLargeException
                | FaultyProtocolException refused) {
            return false;
        }
    }
}
