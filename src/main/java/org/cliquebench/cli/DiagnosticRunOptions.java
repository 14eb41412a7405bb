package org.cliquebench.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.run.DiagnosticRun;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that show single runs of an experiment instead of running the sweep. */
final class DiagnosticRunOptions {
    private static final int CONTEXT_LINE_COUNT = 6;
    private static final int MAX_LINE_LENGTH = 300;

    @Option(
            names = "--try",
            description = "Show one run of each solver: its command, its output and what was read. Stores nothing.")
    private boolean tryRun;

    @Option(
            names = "--replay",
            paramLabel = "ID",
            description = "Show, as --try does, the run that has this id in runs.csv.")
    private @Nullable String replayId;

    boolean isRequested() {
        return tryRun || replayId != null;
    }

    /** Executes and prints the selected runs of {@code plan}, and returns the exit code. */
    int printRuns(Subcommand command, Plan plan) {
        for (String option : List.of("--slurm", "--shard", "--dry-run")) {
            if (command.getParseResult().hasMatchedOption(option)) {
                throw new InputException("--try and --replay run locally and immediately; omit " + option);
            }
        }
        boolean failed = false;
        for (int index : replayId == null
                ? DiagnosticRun.findFirstRunIndexes(plan)
                : List.of(DiagnosticRun.findRunIndex(plan, replayId))) {
            DiagnosticRun tried = DiagnosticRun.of(plan, index);
            command.getOut().println(formatHeader(tried.run()));
            if (plan.getAlgorithm(index) instanceof ExternalProgram program) {
                command.getOut()
                        .println("directory: " + program.getWorkingDirectory().toAbsolutePath());
            }
            tried.invocation()
                    .ifPresent(exchange -> describeInvocation(exchange).forEach(command.getOut()::println));
            command.printFields(collectFields(tried.run()), false);
            command.getOut().println();
            failed |= !tried.run().hasSucceeded();
        }
        command.getErr().println("Nothing was stored.");
        return failed ? Main.EXIT_CHECK_FAILED : Main.EXIT_SUCCESS;
    }

    private static String formatHeader(RunRecord run) {
        Map<String, Object> parameters = new LinkedHashMap<>(run.parameters());
        parameters.keySet().removeAll(List.of(SolverKey.COMMAND, SolverKey.PROTOCOL));
        SolverKey shown = run.toSolverKey().isExternal() ? new SolverKey(run.solver(), parameters) : run.toSolverKey();
        return shown.formatNonDefaults() + " on " + run.instance() + ", repetition " + run.repetition();
    }

    private static List<String> describeInvocation(DiagnosticRun.Invocation exchange) {
        List<String> outputLines = exchange.output().lines().toList();
        List<String> lines = new ArrayList<>();
        lines.add("command: " + ShellQuoting.formatCommand(exchange.command()));
        lines.add("output: " + MessageFormatter.formatCount(outputLines.size(), "line") + ", with "
                + MessageFormatter.formatCount(exchange.answerCount(), "answer"));
        int omittedCount = outputLines.size() - 2 * CONTEXT_LINE_COUNT;
        if (omittedCount > 1) {
            quoteLines(outputLines.subList(0, CONTEXT_LINE_COUNT)).forEach(lines::add);
            lines.add("  (" + omittedCount + " more lines)");
        }
        quoteLines(outputLines.subList(omittedCount > 1 ? CONTEXT_LINE_COUNT + omittedCount : 0, outputLines.size()))
                .forEach(lines::add);
        return lines;
    }

    /** Truncates and indents {@code lines}, and replaces control characters, which could overwrite terminal output. */
    private static Stream<String> quoteLines(List<String> lines) {
        return lines.stream()
                .map(line -> line.length() > MAX_LINE_LENGTH ? line.substring(0, MAX_LINE_LENGTH) + " ..." : line)
                .map(line -> "  | " + line.replaceAll("[\\p{Cc}&&[^\\t]]", "?"));
    }

    private static Map<String, @Nullable Object> collectFields(RunRecord run) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (run.hasSucceeded()) {
            fields.put("value", run.value());
            fields.put("vertices", run.unverified() ? null : run.vertices());
            fields.put("verified", run.unverified() ? "no, since it printed no vertices" : "yes");
            fields.put("secondsToBest", run.secondsToBest());
            fields.put("stopReason", requireNonNull(run.stopReason()).toString());
        }
        fields.put("seconds", run.seconds());
        fields.put(
                "failed",
                run.findFailure().map(DiagnosticRun::stripProgramOutput).orElse(null));
        return fields;
    }
}
