package dev.rollcall.cli.console;

import dev.rollcall.lab.run.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.lang3.time.DurationFormatUtils;

/** Shows how far work has come until it is closed: as a bar on a terminal, and elsewhere as a line now and then. */
public final class ProgressDisplay implements AutoCloseable {
    private static final int PERIOD_MILLISECONDS = 250;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);

    /** The pauses between lines grow to this, so that a log of days stays short. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    private final Streams streams;
    private final String unit;
    private final Supplier<Progress> progress;
    private final Supplier<String> running;
    private final Duration firstPause;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Thread drawer = new Thread(this::show);

    ProgressDisplay(
            Streams streams, String unit, Supplier<Progress> progress, Supplier<String> running, Duration firstPause) {
        this.streams = streams;
        this.unit = unit;
        this.progress = progress;
        this.running = running;
        this.firstPause = firstPause;
        drawer.start();
    }

    /** {@code running} names what is being worked on, or gives an empty text. */
    public static ProgressDisplay start(
            Streams streams, String unit, Supplier<Progress> progress, Supplier<String> running) {
        return new ProgressDisplay(streams, unit, progress, running, FIRST_PAUSE);
    }

    /** The bar is gone when this returns, so that what is printed next starts on a clean line. */
    @Override
    public void close() {
        ended.complete(true);
        try {
            drawer.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void show() {
        if (!endsWithin(PERIOD_MILLISECONDS)) {
            // In the last column, some terminals wrap.
            streams.terminalWidth().get().ifPresentOrElse(width -> draw(width - 1), this::log);
        }
    }

    private void log() {
        long start = System.nanoTime();
        for (long pause = firstPause.toMillis();
                !endsWithin(pause);
                pause = Math.min(pause + pause / 4, LONGEST_PAUSE.toMillis())) {
            Progress now = progress.get();
            long total = Math.max(1, now.total());
            String row = running.get();
            streams.say(String.format(
                    Locale.ROOT,
                    "Progress after %s: %,d of %,d %s (%d%%)%s",
                    DurationFormatUtils.formatDuration((System.nanoTime() - start) / 1_000_000, "H:mm:ss"),
                    now.done(),
                    total,
                    unit,
                    100 * now.done() / total,
                    row.isEmpty() ? "" : ". Running: " + row));
        }
    }

    private void draw(int width) {
        PrintWriter err = streams.err();
        Progress now = progress.get();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(unit)
                .setInitialMax(Math.max(1, now.total()))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(PERIOD_MILLISECONDS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::line, width))
                .build()) {
            do {
                now = progress.get();
                bar.maxHint(Math.max(1, now.total())).stepTo(now.done()).setExtraMessage(running.get());
            } while (!endsWithin(PERIOD_MILLISECONDS));
        }
        synchronized (this) {
            err.append("\r" + " ".repeat(width) + "\r").flush();
        }
    }

    private synchronized void line(String bar) {
        if (!ended.isDone()) {
            streams.err().append("\r" + bar).flush();
        }
    }

    private boolean endsWithin(long milliseconds) {
        return ended.copy()
                .completeOnTimeout(false, milliseconds, TimeUnit.MILLISECONDS)
                .join();
    }
}
