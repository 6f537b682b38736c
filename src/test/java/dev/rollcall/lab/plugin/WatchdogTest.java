package dev.rollcall.lab.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.lab.spec.SpecReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchdogTest {
    private static final Duration BRIEF = Duration.ofSeconds(1);

    @BeforeAll
    static void load() throws IOException {
        PluginFolder.load(Wayward.folder());
    }

    @AfterAll
    static void unload() {
        PluginJars.unload();
    }

    @Test
    void aLoopIsNamedAndItsThreadEnds() {
        AtomicReference<Thread> thread = new AtomicReference<>();
        assertThatThrownBy(() -> Watchdog.watch(BRIEF, () -> false, alive -> {
                    thread.set(Thread.currentThread());
                    return trial("loops", alive);
                }))
                .isInstanceOf(RunawayException.class)
                .hasMessageContainingAll("endless loop", "at example.Wayward.spin(Wayward.java:", "Wayward.react");
        await().until(() -> !thread.get().isAlive());
    }

    @ParameterizedTest
    @ValueSource(strings = {"swallows", "recurses", "retries", "sleeps", "locks", "streams", "initializes"})
    void noWayOfRunningForEverKeepsItsThread(String fault) {
        AtomicReference<Thread> thread = new AtomicReference<>();
        assertThatThrownBy(() -> Watchdog.watch(BRIEF.dividedBy(2), () -> false, alive -> {
                    thread.set(Thread.currentThread());
                    return trial(fault, alive);
                }))
                .isInstanceOf(RunawayException.class)
                .hasMessageContaining("at example.Wayward.")
                .hasMessageNotContaining("no line numbers");
        await().until(() -> !thread.get().isAlive());
    }

    @Test
    void aLoopThatIsCancelledDoesNotGetItsFullTime() {
        assertThatThrownBy(() -> Watchdog.watch(() -> true, alive -> trial("loops", () -> false)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The plug-in must see the lock, and nothing else may use it.
    void aCallThatIsGivenUpBreaksNoClassWhichItThenUsesForTheFirstTime() {
        AtomicReference<Thread> thread = new AtomicReference<>();
        // The rule waits for this lock, and then uses the class.
        synchronized (Void.class) {
            assertThat(Watchdog.watchBriefly(() -> false, alive -> {
                        thread.set(Thread.currentThread());
                        return trial("waits", alive);
                    }))
                    .isEmpty();
        }
        await().until(() -> !thread.get().isAlive());
        assertThat(trial("waits", () -> false).latency()).hasValue(1);
    }

    /** The audit of a first trial calls the rule 64 times more, and never asks whether to stop. */
    @Test
    void aTrialOfManySlowCallsMayOutlastThePatience() {
        assertThat(Watchdog.watch(BRIEF, () -> false, alive -> trial("dawdles", alive))
                        .latency())
                .hasValue(1);
    }

    @Test
    void whatTheComputationThrowsPassesThrough() {
        for (Throwable fault : List.of(new IllegalStateException(), new StackOverflowError())) {
            assertThatThrownBy(() -> Watchdog.watch(() -> false, alive -> ExceptionUtils.rethrow(fault)))
                    .isSameAs(fault);
        }
    }

    private static TrialResult trial(String fault, BooleanSupplier stopped) {
        return new Simulation(SpecReader.fromJson(Wayward.spec(fault, 1)).spec()).run(1, stopped);
    }
}
