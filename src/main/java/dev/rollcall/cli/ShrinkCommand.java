package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.core.shrink.Shrinker;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** {@code shrink FILE}. */
@Command(
        name = "shrink",
        header = "Cut a trial that breaks a property down to a minimal script.",
        customSynopsis = "java -jar rollcall.jar shrink [OPTION...] FILE",
        description = {
            "The script is a spec in YAML, which run and trace take. For a check, it starts from the counterexample.",
            ""
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The script was printed.",
            "2:The input is faulty, or the trial breaks no property, or it is too large."
        })
final class ShrinkCommand extends TrialCommand {
    @Option(
            names = "--property",
            paramLabel = "NAME",
            order = 3,
            description =
                    "The property to keep broken. By default that of a counterexample, or else the one that broke first.")
    private @Nullable String property;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            order = 4,
            description = "After this time, print the smallest script so far. By default 300.")
    private int seconds = 300;

    ShrinkCommand(Streams streams) {
        super(streams);
    }

    @Override
    int run(Input input) {
        if (seconds < 1) {
            throw new Refusal("--seconds must be at least 1");
        }
        Chosen chosen = choose(input);
        List<NamedProperty> broken =
                chosen.result().violations().stream().map(Violation::broken).toList();
        NamedProperty kept = kept(chosen, broken);
        Counterexample shrunk = shrink(chosen, kept);
        String name = (input.kind().isOfChecks() ? "A counterexample" : "Trial " + chosen.trial())
                + (shrunk.minimal() ? ", shrunk" : ", only partly shrunk") + ": breaks "
                + kept;
        streams.print(Yaml.of(SpecWriter.write(new ExperimentSpec(name, List.of(), 1, shrunk.script()))));
        if (!shrunk.minimal()) {
            streams.say("The time was up, so the script may not be minimal. Allow more with --seconds.");
        }
        if (broken.size() > 1) {
            List<String> others = broken.stream()
                    .filter(other -> !other.equals(kept))
                    .map(NamedProperty::toString)
                    .toList();
            streams.say("The trial also breaks " + Phrases.list(others) + ". Keep another property with --property.");
        }
        return ExitStatus.GOOD;
    }

    /** The first counterexample of a check need not break the property that is asked for. */
    @Override
    JsonNode counterexampleIn(JsonNode result) {
        return result.path("properties")
                .valueStream()
                .filter(finding -> property != null
                        && TypedText.key(property)
                                .equals(TypedText.key(finding.path("property").asString())))
                .map(finding -> finding.path("counterexample"))
                .filter(JsonNode::isObject)
                .findFirst()
                .orElse(super.counterexampleIn(result));
    }

    private NamedProperty kept(Chosen chosen, List<NamedProperty> broken) {
        if (broken.isEmpty()) {
            throw new Refusal((chosen.searched()
                            ? "no trial breaks a property"
                            : "trial " + chosen.trial() + " breaks no property")
                    + ", so there is nothing to shrink");
        }
        if (property == null) {
            return chosen.experiment().subjectAmong(broken);
        }
        List<String> names = broken.stream().map(NamedProperty::toString).toList();
        return broken.get(names.indexOf(TypedText.match(property, names)
                .orElseThrow(() -> new Refusal("--property: trial " + chosen.trial() + " breaks "
                        + String.join(", ", names) + ", and no other"))));
    }

    private Counterexample shrink(Chosen chosen, NamedProperty kept) {
        String cannot = "trial " + chosen.trial() + " cannot be shrunk: ";
        try {
            return Watchdog.watch(
                    this::isInterrupted,
                    alive -> Shrinker.shrink(
                            chosen.experiment().spec(), chosen.trial(), kept, Duration.ofSeconds(seconds), alive));
        } catch (TooLargeException large) {
            throw new Refusal(cannot + large.getMessage());
        } catch (CancellationException stopped) {
            throw isInterrupted()
                    ? stopped
                    : new Refusal(cannot + "the time was up before it was replayed; allow more with --seconds");
        }
    }
}
