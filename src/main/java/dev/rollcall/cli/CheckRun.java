package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckResult;
import dev.rollcall.lab.check.CheckText;
import dev.rollcall.lab.check.CheckView;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Progress;
import dev.rollcall.lab.run.Times;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** One run of a check. */
final class CheckRun {
    private static final int THOUSAND = 1000;

    private CheckRun() {}

    /** Prints the result as text or JSON, and gives the exit status. */
    static int run(CheckRequest request, Format format, Streams streams) throws IOException {
        Instant startedAt = Times.now();
        AtomicInteger thousandths = new AtomicInteger();
        CheckResult result;
        ProgressDisplay display =
                ProgressDisplay.start(streams, "check", () -> new Progress(thousandths.get(), THOUSAND));
        try (display) {
            result = request.run(() -> false, thousandths::set);
        } catch (RuntimeException fault) {
            streams.say("The check failed: " + Objects.requireNonNullElse(fault.getMessage(), fault));
            return ExitStatus.FAULT;
        }
        if (format == Format.JSON) {
            streams.print(CheckView.unarchived(request, result, startedAt));
        } else {
            streams.out().write(CheckText.of(result).getBytes(UTF_8));
        }
        return Boolean.TRUE.equals(result.holds()) && result.complete() ? ExitStatus.GOOD : ExitStatus.FINDING;
    }
}
