package dev.rollcall.service.shrink;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.engine.TrialResult;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.platform.web.Allowance;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.trial.Replays;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Shrinks archived trials while the caller waits, two at a time, which bounds the memory that requests can claim. */
@Service
class Shrinks {
    private static final int AT_ONCE = 2;
    private static final int PATIENCE_SECONDS = 30;
    private static final long LOOK_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Replays replays;
    private final Allowance turns =
            new Allowance(AT_ONCE, PATIENCE_SECONDS, "This node is busy shrinking other trials. Try again.");
    private volatile boolean closing;

    Shrinks(Replays replays) {
        this.replays = replays;
    }

    /** A shrunk trial, and the other properties that it broke before it was shrunk. */
    record Shrunk(Counterexample counterexample, List<NamedProperty> others) {}

    /** Without a property, it keeps the one that the experiment is {@linkplain ExperimentSpec#subjectAmong about}. */
    Shrunk shrink(String id, int trial, @Nullable String typedProperty, Duration limit) {
        ExperimentSpec experiment = replays.specOf(id, trial);
        NamedProperty property =
                typedProperty == null || typedProperty.isBlank() ? null : property(experiment.spec(), typedProperty);
        turns.take(1);
        try {
            return Watchdog.watch(new Watch(id, trial), stopped -> shrink(experiment, trial, property, limit, stopped));
        } catch (TooLargeException large) {
            throw tooLarge(trial, String.valueOf(large.getMessage()));
        } catch (CancellationException stopped) {
            throw closing
                    ? Problem.stopping()
                    : tooLarge(trial, "the time was up before it was replayed; allow more with wait");
        } finally {
            turns.giveBack(1);
        }
    }

    private static Shrunk shrink(
            ExperimentSpec experiment,
            int trial,
            @Nullable NamedProperty property,
            Duration limit,
            BooleanSupplier stopped) {
        long deadline = System.nanoTime() + limit.toNanos();
        TrialResult result = new Simulation(experiment.spec())
                .run(trial, () -> stopped.getAsBoolean() || System.nanoTime() - deadline > 0);
        List<NamedProperty> broken =
                result.violations().stream().map(Violation::broken).toList();
        if (broken.isEmpty() || (property != null && !broken.contains(property))) {
            throw Problem.conflict("Trial " + trial + " breaks "
                    + (broken.isEmpty() ? "no property" : broken + " and not " + property)
                    + ", so there is nothing to shrink. trials?violating=true lists those that break one.");
        }
        Duration left = Duration.ofNanos(deadline - System.nanoTime());
        NamedProperty kept = property == null ? experiment.subjectAmong(broken) : property;
        return new Shrunk(
                Shrinker.shrink(experiment.spec(), trial, kept, left, stopped),
                broken.stream().filter(other -> !other.equals(kept)).toList());
    }

    private static NamedProperty property(Spec spec, String typed) {
        // A protocol's own property goes before a built-in one of the same name.
        Map<String, NamedProperty> named = new LinkedHashMap<>();
        Stream.<NamedProperty>concat(Stream.of(Property.values()), spec.outline().promised().stream())
                .forEach(property -> named.put(property.toString(), property));
        return TypedText.match(typed, named.keySet())
                .map(named::get)
                .orElseThrow(() -> Problem.badRequest("property", TypedText.unknown("choice", typed, named.keySet())));
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        closing = true;
    }

    private static Problem tooLarge(int trial, String reason) {
        return new Problem(HttpStatus.CONTENT_TOO_LARGE, "Trial " + trial + " cannot be shrunk: " + reason + ".");
    }

    /** Turns true when the node stops, and ends the request with a 404 once the experiment has been deleted. */
    private final class Watch implements BooleanSupplier {
        private final String id;
        private final int trial;
        private volatile long looked = System.nanoTime();

        Watch(String id, int trial) {
            this.id = id;
            this.trial = trial;
        }

        @Override
        public boolean getAsBoolean() {
            if (System.nanoTime() - looked > LOOK_NANOSECONDS) {
                replays.specOf(id, trial);
                looked = System.nanoTime();
            }
            return closing;
        }
    }
}
