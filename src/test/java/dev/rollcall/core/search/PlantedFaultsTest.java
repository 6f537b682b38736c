package dev.rollcall.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.support.Slow;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants a fault in a copy of the real source, and has the checker find it there. So it does call those rules. */
@Slow
class PlantedFaultsTest {
    private static final Path SOURCES = Path.of("src/main/java/dev/rollcall/core");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
                    half counts as a majority # model/Heard.java # share.isExceededBy( # share.isReachedBy( # commit-adopt # commit-adopt-agreement at n = 4
                    lambda does not count as heard # model/Heard.java # heardOf.size()) # heardOf.minus(sendersOf(Message.lambda())).size()) # commit-adopt # commit-adopt-agreement at n = 5
                    one claim is enough to deliver # delivery/NoEquivocation.java # Heard.isMajority(claimers, heardOf) # true # no-equivocation # no-equivocation at n = 3
                    the leader outranks a majority # catalog/ProbabilisticConciliator.java # committed.isPresent() # false # probabilistic-conciliator # conciliator-validity at n = 3
                    the vote on candidates is ignored # catalog/DeterministicConciliator.java # Message.value(majority.getAsInt()) # Message.value(self.input()) # deterministic-conciliator # deterministic-agreement at n = 3
                    commit-adopt runs in plain rounds # catalog/CommitAdopt.java # Round.simulated( # Round.plain( # commit-adopt # commit-adopt-agreement at n = 3
                    only its first round is plain # catalog/CommitAdopt.java # Round.simulated("input" # Round.plain("input" # probabilistic-consensus # consensus-agreement at n = 3
                    the leader speaks before commit-adopt # catalog/ProbabilisticConciliator.java # commitAdopt, announcements # announcements, Part.change(Voter::carryingOver), commitAdopt, Part.change(Voter::carryingOver) # probabilistic-conciliator # good-election-agreement at n = 2
                    the conciliator skips its commit-adopt # catalog/ProbabilisticConciliator.java # commitAdopt, announcements # announcements # probabilistic-conciliator # good-election-agreement at n = 2
                    the vote comes before the chains # catalog/DeterministicConciliator.java # chains, CANDIDATES # CANDIDATES, chains # deterministic-conciliator # refused
                    the vote is left out # catalog/DeterministicConciliator.java # chains, CANDIDATES # chains # deterministic-conciliator # deterministic-agreement at n = 3
                    deliveries stand in for likely messages # catalog/GradedCommitAdopt.java # .likely() # .withoutEquivocators() # graded-commit-adopt # commit-adopt-agreement at n = 3
                    a third of the votes decides # catalog/OneThirdConsensus.java # votes.moreThan(Share.TWO_THIRDS # votes.moreThan(Share.THIRD # one-third-consensus # consensus-agreement at n = 4
                    """)
    @SuppressWarnings("unchecked")
    void theCheckerFindsIt(String fault, String file, String right, String wrong, String algorithm, String found)
            throws Exception {
        String source = Files.readString(SOURCES.resolve(file));
        assertThat(source).as("the text in which to plant: " + fault).contains(right);
        Path copy = Files.writeString(folder.resolve(Path.of(file).getFileName()), source.replace(right, wrong));
        String[] arguments = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString(), copy.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader = coreFrom(folder)) {
            Function<String, String> search =
                    (Function<String, String>) loader.loadClass(FirstViolation.class.getName())
                            .getConstructor()
                            .newInstance();
            assertThat(search.apply(algorithm)).isEqualTo(found);
            if (file.startsWith("catalog/") && found.contains(" at n = ")) {
                assertThat(((BiPredicate<String, String>) search).test(algorithm, found.split(" ", 2)[0]))
                        .as("the check for every n breaks it too")
                        .isTrue();
            }
        }
    }

    /** Runs inside the loader that has the fault. */
    public static final class FirstViolation implements Function<String, String>, BiPredicate<String, String> {
        /** Whether the check for every n breaks this property, if the protocol has such a check. */
        @Override
        public boolean test(String algorithm, String property) {
            Protocol<?> protocol = Catalog.named(algorithm);
            return EveryN.refusal(protocol) != null
                    || EveryN.like(Checks.parse(protocol, "1 2"))
                            .run(() -> false, done -> {})
                            .report()
                            .findings()
                            .stream()
                            .anyMatch(finding -> finding.counterexample() != null
                                    && finding.checked().toString().equals(property));
        }

        @Override
        public String apply(String algorithm) {
            for (int n = 1; n <= 5; n++) {
                Check check = Checks.parse(algorithm + " " + n + " 2");
                if (!check.faults().isEmpty()) {
                    return "refused";
                }
                Counterexample found = Checks.run(check).counterexample();
                if (found != null) {
                    return found.violation().broken() + " at n = " + n;
                }
            }
            return "nothing";
        }
    }

    /** Loads the core anew, and prefers the classes in the folder. */
    private static URLClassLoader coreFrom(Path folder) throws IOException {
        URL[] places = {folder.toUri().toURL(), placeOf(Check.class), placeOf(Checks.class)};
        return new URLClassLoader(places, Check.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith("dev.rollcall.core.")) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        };
    }

    private static URL placeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
