package org.cliquebench.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.Json;
import org.cliquebench.solver.Budget;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base class of commands. Results go to standard output, and everything else to standard error. */
abstract class Subcommand implements Callable<Integer>, Diagnostics {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.-]+");

    @Spec
    private CommandSpec spec;

    private final Set<String> printedWarnings = ConcurrentHashMap.newKeySet();

    private @Nullable PrintWriter out;
    private @Nullable PrintWriter err;

    /** Sets the writers of a command that {@link OptionTable} bound. */
    final void setWriters(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    final PrintWriter getOut() {
        return out != null ? out : spec.commandLine().getOut();
    }

    final PrintWriter getErr() {
        return err != null ? err : spec.commandLine().getErr();
    }

    final CommandLine.ParseResult getParseResult() {
        return spec.commandLine().getParseResult();
    }

    @Override
    public final void reportProgress(String message) {
        getErr().println(message);
    }

    @Override
    public final void warn(String message) {
        if (printedWarnings.add(message)) {
            getErr().println("warning: " + message);
        }
    }

    /** Returns the exit code of a command in which {@code failedRunCount} runs failed. */
    final int reportFailedRuns(long failedRunCount, String advice) {
        if (failedRunCount == 0) {
            return Main.EXIT_SUCCESS;
        }
        getErr().println("cliquebench: " + MessageFormatter.formatCount(failedRunCount, "run") + " failed; " + advice);
        return Main.EXIT_CHECK_FAILED;
    }

    /** Parses {@code text} as the duration value of {@code option}. Returns null if {@code text} is null. */
    static @Nullable Duration parseTimeLimit(String option, @Nullable String text) {
        return text == null ? null : Numbers.parseDuration(option, text, Budget.MIN_TIME_LIMIT);
    }

    /**
     * Prints {@code fields} as one JSON object if {@code json} is true, or else as a 'name: value' line for each
     * non-null field.
     */
    final void printFields(Map<String, ? extends @Nullable Object> fields, boolean json) {
        if (json) {
            getOut().println(Json.toJsonLine(fields));
            return;
        }
        for (Map.Entry<String, ? extends @Nullable Object> field : fields.entrySet()) {
            Object value = field.getValue();
            if (value != null) {
                getOut().println(field.getKey() + ": " + formatValue(value));
            }
        }
    }

    static String formatValue(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> item instanceof String name
                                    && !PLAIN_NAME.matcher(name).matches()
                            ? Json.toJsonLine(name)
                            : String.valueOf(item))
                    .collect(joining(" "));
        }
        if (value instanceof Map<?, ?> entries) {
            return SolverKey.formatPairs(entries);
        }
        return value instanceof Double number
                ? NumberFormatter.formatSignificantDigits(number)
                : SolverKey.formatValue(value);
    }
}
