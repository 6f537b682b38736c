package dev.rollcall.lab.job;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.plugin.Plugin;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.table.Columns;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the rows of a batch are: experiments or checks. A kind reads, writes, runs and tabulates its jobs, and says how
 * a bundle holds them. All else about sweeps, batches and bundles is the same for both.
 *
 * @param <S> the spec of a job, once it has been read
 */
public sealed interface JobKind<S> permits ExperimentKind, CheckKind {
    JobKind<ExperimentSpec> EXPERIMENTS = new ExperimentKind();
    JobKind<CheckRequest> CHECKS = new CheckKind();
    List<JobKind<?>> ALL = List.of(EXPERIMENTS, CHECKS);

    /** The fields that say which of the others a request has a use for. */
    List<String> DECIDING_FIELDS = List.of("algorithm", "everyN");

    /** The kind of the jobs that such a request makes. */
    static JobKind<?> of(Kind request) {
        return request.isOfChecks() ? CHECKS : EXPERIMENTS;
    }

    /** The request for one job. */
    Kind single();

    /** The request for a sweep of them. */
    Kind batch();

    /** The fields of a request, in the order in which the API writes them. */
    List<String> fields();

    /**
     * Reads one of the specs of a request, which share {@code reading}.
     *
     * @throws dev.rollcall.lab.input.InvalidInputException with every fault found
     */
    S read(JsonNode request, Reading reading);

    /** The faults in a request's names and types, without those in what its values mean together. */
    List<InputFault> faultsOfForm(JsonNode request);

    /** The fields that a request has no use for, given only its {@link #DECIDING_FIELDS}. Empty if those are at fault. */
    List<String> fieldsUnusedBy(JsonNode deciding);

    /** The spec as the API writes it, and the archive stores it. */
    String json(S spec);

    /** The same with the values that it leaves unsaid, since a row's parameters show those too. */
    ObjectNode written(S spec);

    Labels labels(S spec);

    /** What is legal in its request, but probably not what was meant. */
    List<String> warnings(S spec);

    List<Plugin> plugins(S spec);

    /** Whether its jobs draw trials from a seed, so that a baseline can compare their latencies. */
    boolean hasTrials();

    /** Null for a kind without trials. */
    @Nullable
    Long seed(S spec);

    /** The progress of a job before it has started. */
    Progress unstarted(S spec);

    Runner<S> runner(int threads, Runner.Aim aim);

    Columns columns();

    /** The name and version of the format of its bundles. */
    String bundleFormat();

    /** Generous, in characters. No bundle may claim a result that is much longer than what it is held against. */
    long longestResult(S spec);
}
