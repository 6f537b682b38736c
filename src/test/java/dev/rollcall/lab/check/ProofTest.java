package dev.rollcall.lab.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.model.Share;
import dev.rollcall.core.proof.ExamplePlugIn;
import dev.rollcall.core.search.Check;
import dev.rollcall.core.search.Checks;
import dev.rollcall.lab.spec.Labels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Which checks have a proof, and what ends the work on one. */
class ProofTest {
    private static final JsonNode SAID_TO_HOLD =
            JsonMapper.shared().readTree("{\"holds\": true, \"summary\": \"So.\"}");

    /** Its search outlasts any pulse. */
    private static final CheckRequest LARGE =
            CheckResultTest.read("{algorithm: nine-round-consensus, everyN: true, values: 7}");

    private static String scriptOf(String yaml) {
        return scriptOf(CheckResultTest.read(yaml));
    }

    private static String scriptOf(CheckRequest request) {
        return script(new Proof(request, JsonMapper.shared().valueToTree(request.run(() -> false, done -> {}))));
    }

    private static String script(Proof proof) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        proof.writeTo(out, () -> false, () -> {});
        return out.toString(UTF_8);
    }

    @Test
    void onlyACheckForEveryNThatHoldsHasAProof() {
        assertThat(scriptOf("{everyN: true}"))
                .startsWith("; Rollcall's check of commit-adopt for every n says:")
                .contains("on trust")
                .endsWith("(check-sat)\n");
        assertThatThrownBy(() -> scriptOf("{n: 3}")).isInstanceOf(NoProofException.class);
        assertThatThrownBy(() -> scriptOf("{everyN: true, weaken: [no-simulation]}"))
                .isInstanceOf(NoProofException.class)
                .hasMessageContaining("can break commit-adopt-agreement");
    }

    @Test
    void theProofOfAResilienceIsThatUnderTheLargestShare() {
        Check check = Checks.parse(ExamplePlugIn.threeQuarters(new Share(37, 50)), "1 2");
        assertThat(scriptOf(new CheckRequest(Labels.NONE, check, true, true)))
                .contains("The resilience is 6/25", "(* 25 f)");
    }

    @Test
    void aStoredVerdictIsNotTakenOnTrust() {
        Proof proof = new Proof(CheckResultTest.read("{everyN: true, weaken: [no-simulation]}"), SAID_TO_HOLD);
        assertThatThrownBy(() -> script(proof)).isInstanceOf(NoProofException.class);
    }

    @Test
    void theSearchEndsOnceItsReaderHasLeft() {
        ByteArrayOutputStream read = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                throw new IOException("gone");
            }
        };
        assertThatThrownBy(() -> new Proof(LARGE, SAID_TO_HOLD).writeTo(read, () -> false, () -> {}))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(read.toString(UTF_8)).isEqualTo(";");
    }

    @Test
    void thePulseCanEndTheSearchBeforeAnythingIsSent() {
        RuntimeException deleted = new IllegalStateException("deleted");
        assertThatThrownBy(
                        () -> new Proof(LARGE, SAID_TO_HOLD).writeTo(BrokenOutputStream.INSTANCE, () -> false, () -> {
                            throw deleted;
                        }))
                .isSameAs(deleted);
    }
}
