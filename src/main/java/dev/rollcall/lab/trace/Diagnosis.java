package dev.rollcall.lab.trace;

import dev.rollcall.core.engine.Cause;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a trace opens with: the cause of each violation, or else why the trial was slow. None of it is stored. */
public record Diagnosis(List<CauseView> causes, @Nullable String whySlow) {
    /** A violation with its cause, as the API shows it. */
    @Schema(name = "Cause", description = "What led to a violation.")
    record CauseView(
            @Schema(description = "The violation.") ViolationView violation,

            @Schema(description = "A processor that suffers from it.")
            int processor,

            @Schema(description = "The last that the adversary's sends did to each processor, in up to 16 entries.")
            List<Effect> effects) {}

    @Schema(description = "What the adversary's sends did to some processors.")
    record Effect(
            @Schema(implementation = String.class, description = "The processors.")
            ProcessorSet processors,

            @Schema(description = "The round in which it showed.")
            int round,

            @Schema(description = "A sentence that names the sends at fault.")
            String text) {}

    /** From stored rounds alone, which cannot tell what would have happened without a send. */
    public static Diagnosis of(TrialItem item, Consumer<Consumer<RoundView>> rounds) {
        return new Diagnosis(List.of(), item.violations().isEmpty() ? Delay.explain(rounds) : null);
    }

    /** Runs the trial again. The violation that the experiment is about comes first. */
    public static Diagnosis of(
            TrialItem item, ExperimentSpec experiment, Simulation simulation, BooleanSupplier stopped) {
        if (item.violations().isEmpty()) {
            return of(item, each -> simulation.skim(item.trial(), round -> each.accept(RoundView.of(round)), stopped));
        }
        List<Cause> causes = new ArrayList<>();
        Enough.takeUntil(
                (Consumer<Cause> each) -> simulation.explain(item.trial(), each, stopped),
                cause -> causes.add(cause) && causes.size() == item.violations().size());
        NamedProperty subject = experiment.subjectAmong(
                causes.stream().map(cause -> cause.violation().broken()).toList());
        causes.sort(Comparator.comparing(cause -> !cause.violation().broken().equals(subject)));
        return new Diagnosis(causes.stream().map(Diagnosis::view).toList(), null);
    }

    private static CauseView view(Cause cause) {
        return new CauseView(
                ViolationView.of(cause.violation()),
                cause.processor(),
                cause.effects().stream()
                        .map(effect -> new Effect(effect.processors(), effect.round(), effect.text()))
                        .toList());
    }
}
