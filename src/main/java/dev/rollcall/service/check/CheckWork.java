package dev.rollcall.service.check;

import dev.rollcall.lab.check.CheckProgress;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.run.Times;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import dev.rollcall.service.platform.queue.QueuedTask;
import dev.rollcall.service.platform.queue.Work;
import dev.rollcall.service.platform.storage.Transactions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs a check as one task. After a crash it starts again, and comes to the same result. */
@Component
class CheckWork implements Work {
    static final String NAME = "check-3";

    /** A check keeps up to 48 MiB, and the rest of the service needs its share. */
    private static final long HEAP_BYTES_PER_CHECK = 120L << 20;

    private static final int POLL_MILLISECONDS = 100;

    private final Semaphore turns =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CHECK), true);
    private final Checks checks;
    private final Transactions transactions;
    private final JsonMapper json;

    CheckWork(Checks checks, Transactions transactions, JsonMapper json) {
        this.checks = checks;
        this.transactions = transactions;
        this.json = json;
    }

    @Override
    public List<String> names() {
        return PluginSuffix.loadedHere().map(suffix -> NAME + suffix).toList();
    }

    @Override
    public Runnable run(QueuedTask task, BooleanSupplier stopped) {
        takeTurn(stopped);
        try {
            return run(task.ownerId(), stopped);
        } finally {
            turns.release();
        }
    }

    private void takeTurn(BooleanSupplier stopped) {
        try {
            while (!turns.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (stopped.getAsBoolean()) {
                    throw new CancellationException("stopped while other checks had the memory");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while other checks had the memory");
        }
    }

    private Runnable run(String id, BooleanSupplier stopped) {
        Optional<String> spec = transactions.write(() -> checks.lockUnended(id).map(check -> {
            check.start(Times.now());
            return check.spec;
        }));
        if (spec.isEmpty()) {
            return () -> {};
        }
        CheckProgress progress = new CheckProgress(
                done -> transactions.write(() -> checks.lockUnended(id).ifPresent(check -> check.advanceTo(done))));
        CheckResult result = CheckRequest.read(Documents.readStored(spec.get())).run(stopped, progress);
        String resultJson = json.writeValueAsString(result);
        return () -> checks.lockUnended(id).ifPresent(check -> check.complete(result.holds(), resultJson));
    }

    @Override
    public void fail(String id, String reason) {
        checks.lockUnended(id).ifPresent(check -> check.fail(reason));
    }
}
