package dev.rollcall.cli;

import dev.rollcall.lab.run.Progress;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows a progress bar until it is closed, if that takes a while and standard error is a terminal. */
final class ProgressDisplay implements AutoCloseable {
    private static final int PERIOD_MILLISECONDS = 250;

    private final Streams streams;
    private final String unit;
    private final Supplier<Progress> progress;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Thread drawer = new Thread(this::show);

    private ProgressDisplay(Streams streams, String unit, Supplier<Progress> progress) {
        this.streams = streams;
        this.unit = unit;
        this.progress = progress;
    }

    static ProgressDisplay start(Streams streams, String unit, Supplier<Progress> progress) {
        ProgressDisplay display = new ProgressDisplay(streams, unit, progress);
        display.drawer.start();
        return display;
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
        if (!endsWithinAPeriod()) {
            // In the last column, some terminals wrap.
            streams.terminalWidth().get().ifPresent(width -> draw(width - 1));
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
                bar.maxHint(Math.max(1, now.total())).stepTo(now.done());
            } while (!endsWithinAPeriod());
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

    private boolean endsWithinAPeriod() {
        return ended.copy()
                .completeOnTimeout(false, PERIOD_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
    }
}
