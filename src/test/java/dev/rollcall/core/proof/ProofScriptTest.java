package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Protocol;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has z3, which shares nothing with the solver that found them, check the exported proofs. */
class ProofScriptTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void findZ3() {
        assumeTrue(
                Boolean.getBoolean("rollcall.z3.required")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "z3"))),
                "z3 is not on the PATH");
    }

    private static String proof(Protocol<?> protocol, String settings) {
        return Proofs.run(Proofs.parse(protocol, settings)).proof().apply(List.of("A claim\n(check-sat)"));
    }

    @Test
    void everyStepIsUnsat() throws Exception {
        for (String proof : List.of(
                proof(Catalog.named("probabilistic-consensus"), "2"),
                proof(Catalog.named("probabilistic-conciliator"), "3"),
                proof(Catalog.named("one-third-consensus"), "2 vrf"),
                proof(ExamplePlugIn.threeQuarters(new Share(3, 4)), "2"),
                proof(ExamplePlugIn.gradedAgreement(Share.TWO_THIRDS), "2"),
                proof(AuthorsProtocolsTest.keepsEveryValue(), "2"))) {
            assertThat(z3(proof))
                    .hasSize((int) proof.lines().filter("(check-sat)"::equals).count())
                    .hasSizeGreaterThan(2)
                    .containsOnly("unsat");
        }
    }

    @Test
    void noSetOfTheInvariantCanBeTakenOut() throws Exception {
        for (String proof : List.of(
                proof(Catalog.named("commit-adopt"), "2"),
                proof(ExamplePlugIn.threeQuarters(new Share(3, 4)), "2"),
                proof(AuthorsProtocolsTest.keepsEveryValue(), "2"))) {
            List<String> lines = proof.lines().toList();
            int[] sets = IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).contains(" ; set {"))
                    .toArray();
            assertThat(sets).hasSizeGreaterThan(2);
            for (int set : sets) {
                List<String> without = new ArrayList<>(lines);
                without.remove(set);
                assertThat(z3(String.join("\n", without)))
                        .as(lines.get(set))
                        .contains("sat")
                        .isSubsetOf("sat", "unsat");
            }
        }
    }

    @Test
    void theProofFailsOnceTheImpersonatedMayBeHalf() throws Exception {
        String proof = proof(Catalog.named("commit-adopt"), "2");
        assertThat(proof).contains("(* 2 f)");
        assertThat(z3(proof.replace("(* 2 f)", "(* 1.99 f)"))).contains("sat").isSubsetOf("sat", "unsat");
    }

    private List<String> z3(String script) throws IOException, InterruptedException {
        Path answers = folder.resolve("answers");
        new ProcessBuilder(
                        "z3",
                        "-T:120",
                        Files.writeString(folder.resolve("proof.smt2"), script).toString())
                .redirectErrorStream(true)
                .redirectOutput(answers.toFile())
                .start()
                .waitFor();
        return Files.readAllLines(answers);
    }
}
