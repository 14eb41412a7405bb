package org.cliquebench.cli;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicReference;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Shows a sweep's progress on standard error: a live bar on a terminal, and periodic lines in a log. */
final class SweepProgress implements Sweep.Listener {
    private static final int WIDTH = 78;
    private static final int TERMINAL_INTERVAL_MILLIS = 250;
    private static final int LOG_INTERVAL_MILLIS = 10_000;
    private static final int MAX_SHOWN_FAILURES = 3;

    private final String name;
    private final PrintWriter err;
    private final Diagnostics diagnostics;
    /** Set by the launcher, since Java cannot detect whether standard error is a terminal. */
    private final boolean terminal = Boolean.getBoolean("cliquebench.terminal");

    private final AtomicReference<String> lastLine = new AtomicReference<>("");
    private @Nullable ShutdownHook shutdownHook;
    private @Nullable ProgressBar bar;
    private int pendingCount;
    private int failureCount;

    SweepProgress(String name, Subcommand command) {
        this.name = name;
        this.err = command.getErr();
        this.diagnostics = command;
    }

    @Override
    public void warn(String message) {
        diagnostics.warn(message);
    }

    @Override
    public void reportProgress(String message) {
        err.println(message);
    }

    @Override
    public synchronized void onPlanned(int total, int pendingRunCount) {
        pendingCount = pendingRunCount;
        shutdownHook = new ShutdownHook(
                () -> err.println("\nStopped. The finished runs are stored, and the same command will do the rest."));
        err.println(name + ": " + MessageFormatter.formatCount(total, "run") + ", " + (total - pendingRunCount)
                + " stored, " + pendingRunCount + " to do");
    }

    @Override
    public synchronized void onStarted() {
        bar = new ProgressBarBuilder()
                .setTaskName("runs")
                .setInitialMax(pendingCount)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? TERMINAL_INTERVAL_MILLIS : LOG_INTERVAL_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(this::printLine, WIDTH))
                .build();
    }

    @Override
    public synchronized void onRunFinished(RunRecord run) {
        if (!run.hasSucceeded() && ++failureCount <= MAX_SHOWN_FAILURES) {
            err.println(
                    (terminal ? "\n" : "") + "failed: " + run.solver() + " on " + run.instance() + ": " + run.error());
        }
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            err.print(terminal ? "\n" : "");
        }
        if (shutdownHook != null) {
            shutdownHook.close();
        }
    }

    private void printLine(String line) {
        if (line.equals(lastLine.getAndSet(line))) {
            return;
        }
        err.print(terminal ? "\r" + line : line + "\n");
        err.flush();
    }
}
