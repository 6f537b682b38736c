package dev.rollcall.service.trace;

import dev.rollcall.core.engine.Simulation;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.service.experiment.Experiment;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.OutcomeStore;
import dev.rollcall.service.experiment.SpecCache;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.service.trial.Replays;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the traces of notable trials. An experiment's are in one row, under trial 0. */
@Component
public class TraceStore {
    private static final Logger LOG = LoggerFactory.getLogger(TraceStore.class);

    /** How long a reader works on deferred traces, before it leaves them to the workers. */
    private static final Duration READERS_SHARE = Duration.ofSeconds(1);

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Experiments experiments;
    private final SpecCache specs;
    private final OutcomeStore outcomes;
    private final Replays replays;

    TraceStore(
            JdbcClient jdbc,
            Transactions transactions,
            Experiments experiments,
            SpecCache specs,
            OutcomeStore outcomes,
            Replays replays) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.experiments = experiments;
        this.specs = specs;
        this.outcomes = outcomes;
        this.replays = replays;
    }

    /** Takes what {@link NotableTraces#pack} made, by experiment. It passes over those that have theirs, or have gone. */
    public void add(Map<String, byte[]> packed) {
        var rows = jdbc.sql("""
                INSERT INTO trial_trace (experiment_id, trial, packed)
                SELECT id, 0, ? FROM experiment
                WHERE id = ? AND NOT EXISTS (SELECT 1 FROM trial_trace WHERE experiment_id = id AND trial = 0)""").batch();
        // Each insert locks its experiment, and rows are locked in the order of their ids.
        new TreeMap<>(packed).forEach((id, bytes) -> rows.entry(List.of(bytes, id)));
        rows.update();
    }

    /** Records that an experiment's deferred traces will not come. */
    public void addNone(String id) {
        add(Map.of(id, NotableTraces.pack(List.of(), trial -> Optional.empty())));
    }

    /** The packed traces of a completed experiment, less any of a trial that this engine does not reproduce. */
    public byte[] packDeferred(Experiment experiment, ExperimentSpec spec, BooleanSupplier stopped) {
        List<Integer> trials = NotableTraces.trials(outcomes.summary(experiment)).stream()
                .filter(trial -> replays.reproduces(experiment, trial))
                .toList();
        return NotableTraces.pack(new Simulation(spec.spec()), trials, stopped);
    }

    /** A reader who comes before the workers have stored a deferred trace stores it, so that it reads alike ever after. */
    Optional<StoredTrace> find(String id, int trial) {
        return row(id).or(() -> storeDeferred(id, trial)).flatMap(packed -> NotableTraces.unpack(packed, trial));
    }

    private Optional<byte[]> storeDeferred(String id, int wanted) {
        Experiment experiment = experiments.require(id);
        if (!experiment.tracesDeferred()
                || experiment.engineVersion() != Simulation.VERSION
                || !NotableTraces.trials(outcomes.summary(experiment)).contains(wanted)) {
            return Optional.empty();
        }
        ExperimentSpec spec = specs.of(experiment);
        Optional<byte[]> packed = replays.inTurn(spec.spec(), stopped -> {
            long deadline = System.nanoTime() + READERS_SHARE.toNanos();
            try {
                return Optional.of(packDeferred(
                        experiment, spec, () -> stopped.getAsBoolean() || System.nanoTime() - deadline > 0));
            } catch (CancellationException tooLong) {
                return Optional.empty();
            }
        });
        try {
            packed.ifPresent(bytes -> transactions.write(() -> add(Map.of(id, bytes))));
        } catch (RuntimeException refused) {
            // A worker was first, or the archive takes no writes. Either way the reader can be answered.
            LOG.debug("Left the traces of {} to the workers", id, refused);
        }
        return row(id);
    }

    private Optional<byte[]> row(String id) {
        return jdbc.sql("SELECT packed FROM trial_trace WHERE experiment_id = ? AND trial = 0")
                .param(id)
                .query((row, index) -> row.getBytes(1))
                .optional();
    }
}
