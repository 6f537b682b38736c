package dev.rollcall.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.oracle.Oracle;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Scripted executions with known outputs, and scripts that the model forbids, posted as a client would. */
class VectorsTest {
    private static final Map<String, String> RULE_BROKEN = Map.ofEntries(
            Map.entry(
                    "sends-for-a-well-behaved-processor",
                    "round 1: processor 2 is not impersonated, so the adversary cannot send for it"),
            Map.entry(
                    "signs-for-a-well-behaved-processor",
                    "round 1: <2,1,1> is signed for this round by a processor that is not impersonated"),
            Map.entry(
                    "forwards-a-well-behaved-signature-in-its-own-round",
                    "round 1: <2,1,0> is signed for this round by a processor that is not impersonated"),
            Map.entry("claims-a-message-never-sent", "round 2: <2,1,1> was on no link in an earlier round"),
            Map.entry(
                    "backdates-its-own-signature",
                    "round 2: <1,1,0> was on no link in an earlier round, and a signature cannot be backdated"),
            Map.entry(
                    "backdates-with-a-newly-impersonated-key",
                    "round 2: <1,1,1> was on no link in an earlier round, and a signature cannot be backdated"),
            Map.entry("signs-for-a-later-round", "round 1: <1,2,0> is signed for a later round"),
            Map.entry("claims-an-offline-processor-spoke", "round 2: <3,1,1> was on no link in an earlier round"),
            Map.entry("invents-a-well-behaved-relay", "round 3: <2,2,<1,1,1>> was on no link in an earlier round"),
            Map.entry(
                    "impersonates-half",
                    "round 1: 1 of 2 online processors are impersonated, but they must be fewer than the well-behaved"),
            Map.entry(
                    "impersonates-an-offline-processor",
                    "round 1: processor 4 is offline, and only online processors can be impersonated"),
            Map.entry("nobody-online", "round 2: someone must be online"));

    private final Api api = TestApp.on(Database.H2).api();

    static Stream<Named<JsonNode>> executions() throws IOException {
        return Stream.of(read("executions"), read("related"), read("graded")).flatMap(vectors -> vectors);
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
    void aForbiddenSpecIsRefusedWithItsRoundAndItsRule(JsonNode vector) {
        Answer answer = api.post("/experiments?wait=170", vector.get("spec").toString());
        String reason = answer.json().path("errors").toString();
        if (answer.status() != 400) {
            assertThat(answer.json().path("status").asString()).isEqualTo("failed");
            reason = answer.json().get("error").toString();
        }
        assertThat(reason).contains(RULE_BROKEN.get(vector.get("name").asString()));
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
