package dev.rollcall.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.oracle.Oracle;
import dev.rollcall.spec.SpecReader;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Scripted executions with known outputs, and scripts that the model forbids, posted as a client would. */
class VectorsTest {
    private final Api api = TestApp.on(Database.H2).api();

    static Stream<Named<JsonNode>> executions() throws IOException {
        return read("executions");
    }

    static Stream<Named<JsonNode>> forbidden() throws IOException {
        return read("forbidden");
    }

    @ParameterizedTest
    @MethodSource("executions")
    void theServiceGivesTheKnownOutputs(JsonNode vector) {
        String id = api.run(vector.get("spec").toString()).get("id").asString();
        ObjectNode outputs = JsonMapper.shared().createObjectNode();
        for (JsonNode group : api.get("/experiments/" + id + "/trials/1").json().get("outputs")) {
            ObjectNode output = ((ObjectNode) group).deepCopy().without("processors");
            output.removeNulls();
            for (int processor :
                    ProcessorSet.parse(group.get("processors").asString()).toArray()) {
                outputs.set(Integer.toString(processor), output);
            }
        }
        assertThat(outputs).isEqualTo(vector.get("outputs"));
    }

    @ParameterizedTest
    @MethodSource("executions")
    void theOracleAgrees(JsonNode vector) {
        Spec spec = SpecReader.read(vector.get("spec")).spec();
        assertThat(Oracle.run(spec)).isEqualTo(Oracle.outputsOf(new Simulation(spec).run(1)));
    }

    @ParameterizedTest
    @MethodSource("forbidden")
    void aForbiddenSpecIsRefusedWithItsRound(JsonNode vector) {
        Answer answer = api.post("/experiments?wait=170", vector.get("spec").toString());
        String reason = answer.body();
        if (answer.status() != 400) {
            assertThat(answer.json().path("status").asString()).isEqualTo("failed");
            reason = answer.json().get("error").toString();
        }
        assertThat(reason).containsPattern("round \\d: \\S+");
    }

    private static Stream<Named<JsonNode>> read(String file) throws IOException {
        try (InputStream lines = VectorsTest.class.getResourceAsStream("/vectors/" + file + ".jsonl")) {
            return new String(lines.readAllBytes(), UTF_8)
                    .lines()
                    .map(JsonMapper.shared()::readTree)
                    .map(vector -> Named.of(vector.get("name").asString(), vector));
        }
    }
}
