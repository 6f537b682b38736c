package dev.rollcall.cli;

import dev.rollcall.cli.console.Streams;
import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.TrialItem;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.lab.trace.Diagnosis;
import dev.rollcall.lab.trace.RoundView;
import dev.rollcall.lab.trace.TraceExcerpt;
import dev.rollcall.lab.trace.TraceHead;
import dev.rollcall.lab.trace.TraceJson;
import dev.rollcall.lab.trace.TraceText;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code trace FILE}. */
@Command(
        name = "trace",
        header = "Print one trial, round by round.",
        customSynopsis = "java -jar rollcall.jar trace [OPTION...] FILE",
        description = {
            "By default it is the first trial that breaks a property, or else the first of all. For a check, it is the"
                    + " counterexample.",
            ""
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The trial was printed, whether or not it breaks a property.",
            "2:The input is faulty, the trial could not run, or a check has no counterexample."
        })
final class TraceCommand extends TrialCommand {
    enum Form {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", order = 3, description = "text (the default) or json.")
    private Form format = Form.TEXT;

    @Option(names = "--from", paramLabel = "ROUND", order = 4, description = "The first round to show.")
    private int from = 1;

    @Option(names = "--to", paramLabel = "ROUND", order = 5, description = "The last round to show.")
    private @Nullable Integer to;

    @Option(
            names = "--processor",
            paramLabel = "P",
            order = 6,
            description = "Show only what this processor sent, heard and concluded.")
    private @Nullable Integer processor;

    TraceCommand(Streams streams) {
        super(streams);
    }

    @Override
    int run(Input input) {
        Chosen chosen = choose(input);
        TraceExcerpt.Window window = new TraceExcerpt.Window(from, to, processor);
        try {
            window.requireValid(chosen.experiment().spec().n());
        } catch (InvalidInputException invalid) {
            throw Refusal.ofOption(invalid);
        }
        Simulation simulation = new Simulation(chosen.experiment().spec());
        TraceExcerpt excerpt = new TraceExcerpt(
                rounds -> Watchdog.watch(
                        () -> isInterrupted() || streams.out().isShut(),
                        alive -> simulation.trace(chosen.trial(), round -> rounds.accept(RoundView.of(round)), alive)),
                window,
                TraceExcerpt.Asker.COMMAND_LINE);
        ExperimentSpec experiment = chosen.experiment();
        TrialItem item = TrialItem.of(chosen.trial(), chosen.result());
        Diagnosis diagnosis =
                Watchdog.watch(this::isInterrupted, alive -> Diagnosis.of(item, experiment, simulation, alive));
        TraceHead head = new TraceHead(
                null, experiment.spec().n(), SpecTerms.of(SpecWriter.toJson(experiment)), item, diagnosis);
        try {
            if (format == Form.JSON) {
                TraceJson.write(streams.out(), head, false, excerpt);
                streams.print("\n");
            } else {
                TraceText.write(streams.out(), head, excerpt);
            }
        } catch (CancellationException stopped) {
            if (!streams.out().isShut()) {
                throw stopped;
            }
        }
        return ExitStatus.GOOD;
    }
}
