package dev.rollcall.lab.job;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import tools.jackson.databind.json.JsonMapper;

/** Runs checks, each on one thread. */
public final class CheckRunner implements Runner<CheckRequest> {
    private final LongAdder thousandths = new LongAdder();

    private final Consumer<CheckResult> results;

    /** @param results gets each result as it is, on the thread that found it */
    public CheckRunner(Consumer<CheckResult> results) {
        this.results = results;
    }

    @Override
    public Outcome run(CheckRequest request, BooleanSupplier stopped) {
        CheckResult result = result(request, stopped);
        results.accept(result);
        String json = JsonMapper.shared().writeValueAsString(result);
        boolean broke = result.counterexample() != null;
        return new Outcome(
                Status.COMPLETED,
                new Progress(1, 1),
                json,
                null,
                !result.isClean(),
                broke ? 1 : 0,
                broke ? 1 : null,
                List.of());
    }

    private CheckResult result(CheckRequest request, BooleanSupplier stopped) {
        AtomicInteger own = new AtomicInteger();
        IntConsumer advance = now -> thousandths.add(now - own.getAndSet(now));
        try {
            return Watchdog.watch(stopped, alive -> request.run(alive, advance));
        } finally {
            advance.accept(Budget.WHOLE);
        }
    }

    @Override
    public Progress progress(int rows) {
        return new Progress(thousandths.sum(), (long) Budget.WHOLE * rows);
    }

    @Override
    public String unit() {
        return "steps";
    }
}
