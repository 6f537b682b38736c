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
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has z3 and cvc5, which share nothing with the solver that found them, check the exported proofs. */
class ProofScriptTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void findZ3() {
        assumeInstalled("z3");
    }

    private static void assumeInstalled(String solver) {
        assumeTrue(
                Boolean.getBoolean("rollcall.z3.required")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(directory -> Files.isExecutable(Path.of(directory, solver))),
                solver + " is not on the PATH");
    }

    private static String proof(Protocol<?> protocol, String settings) {
        StringBuilder script = new StringBuilder(EveryN.openingOfProof(List.of("A claim\n(check-sat)")));
        assertThat(Proofs.parse(protocol, settings)
                        .prove(() -> false, line -> script.append(line).append('\n')))
                .isTrue();
        return script.toString();
    }

    private static final class Samples {
        static final List<String> PROOFS = List.of(
                proof(Catalog.named("probabilistic-consensus"), "2"),
                proof(Catalog.named("probabilistic-conciliator"), "3"),
                proof(Catalog.named("one-third-consensus"), "2 vrf"),
                proof(Catalog.named("seven-round-consensus"), "2"),
                proof(ExamplePlugIn.threeQuarters(new Share(3, 4)), "2"),
                proof(ExamplePlugIn.gradedAgreement(Share.TWO_THIRDS), "2"),
                proof(ExamplePlugIn.named("BaStar"), "2"),
                proof(AuthorsProtocolsTest.keepsEveryValue(), "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z3", "cvc5"})
    void aSolverWithoutOptionsAcceptsEveryProof(String solver) throws Exception {
        assumeInstalled(solver);
        for (String proof : Samples.PROOFS) {
            assertThat(answers(solver, proof)).containsExactly("unsat");
        }
    }

    @Test
    void noSetOfTheInvariantCanBeTakenOut() throws Exception {
        for (String proof : List.of(
                proof(Catalog.named("commit-adopt"), "2"),
                proof(Catalog.named("graded-commit-adopt"), "2"),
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
                assertThat(answers("z3", String.join("\n", without)))
                        .as(lines.get(set))
                        .containsExactly("sat");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"commit-adopt", "graded-commit-adopt"})
    void theProofFailsOnceTheImpersonatedMayBeHalf(String name) throws Exception {
        String proof = proof(Catalog.named(name), "2");
        assertThat(proof).contains("(* 2 f)");
        assertThat(answers("z3", proof.replace("(* 2 f)", "(* 1.99 f)"))).containsExactly("sat");
    }

    private List<String> answers(String solver, String script) throws IOException, InterruptedException {
        Path answers = folder.resolve("answers");
        Process process = new ProcessBuilder(
                        solver,
                        Files.writeString(folder.resolve("proof.smt2"), script).toString())
                .redirectErrorStream(true)
                .redirectOutput(answers.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(answers)).isZero();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(answers);
    }
}
