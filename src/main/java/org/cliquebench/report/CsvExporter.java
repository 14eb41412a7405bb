package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.cliquebench.report.table.CsvFormatter.formatFields;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.io.OutputFile;
import org.cliquebench.results.FailedRun;
import org.cliquebench.results.ImprovementTrace;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.jspecify.annotations.Nullable;

/** Writes runs.csv and traces.csv, for pandas and R. Their join key is the columns {@code id} and {@code label}. */
final class CsvExporter {
    private static final String CELL_HEADER = "instance,problem,k,weights,label,";
    private static final String RUN_HEADER = "solver,bestKnown,id,status,repetition,seed,seconds,"
            + "value,bound,steps,stepsToBest,secondsToBest,stopReason,error,cpuSeconds,build";

    private CsvExporter() {}

    private interface CellWriter {
        void writeCell(TaskResults task, ResultCell cell, Writer out) throws IOException;
    }

    /** Writes a row for each run in {@code results} to {@code file}, with a column for each solver parameter. */
    static void writeRuns(SweepResults results, Path file) {
        List<String> parameters = results.configurations().stream()
                .flatMap(configuration -> configuration.key().parameters().keySet().stream())
                .distinct()
                .toList();
        String header = RUN_HEADER + formatTrailingFields(parameters.stream().map(name -> "param_" + name));
        writeFile(results, file, header, (task, cell, out) -> {
            Object known = task.getBestKnown().map(KnownValue::value).orElse(null);
            String prefix = formatCellKey(task, cell)
                    + formatFields(cell.configuration().getSolver(), known) + ",";
            Map<String, Object> values = cell.configuration().key().parameters();
            String suffix =
                    formatTrailingFields(parameters.stream().map(name -> encodeBoolean(values.get(name)))) + "\n";
            for (SuccessfulRun run : cell.runs()) {
                String status = run.unverified() ? "unverified" : "ok";
                out.write(prefix + formatFields(run.id(), status, run.repetition(), run.seed(), run.seconds()) + ",");
                out.write(formatFields(
                        run.value(), run.bound(), run.steps(), run.getStepsToBest(), run.getSecondsToBest()));
                out.write("," + formatFields(run.stopReason(), null, run.cpuSeconds(), run.build()) + suffix);
            }
            for (FailedRun run : cell.failures()) {
                out.write(prefix + formatFields(run.id(), "failed", run.repetition(), run.seed(), run.seconds()) + ",");
                out.write(formatFields(null, null, null, null, null));
                out.write("," + formatFields(null, run.error(), run.cpuSeconds(), run.build()) + suffix);
            }
        });
    }

    /** Writes a row for each improvement of each run in {@code results} to {@code file}. */
    static void writeTraces(SweepResults results, Path file) {
        writeFile(results, file, "id,repetition,step,seconds,value", (task, cell, out) -> {
            String cellKey = formatCellKey(task, cell);
            for (SuccessfulRun run : cell.runs()) {
                String prefix = cellKey + formatFields(run.id(), run.repetition()) + ",";
                ImprovementTrace trace = run.trace();
                for (int i = 0; i < trace.getSize(); i++) {
                    out.write(prefix + trace.getStep(i) + "," + trace.getSeconds(i) + ","
                            + trace.getValue(i).toPlainString() + "\n");
                }
            }
        });
    }

    private static void writeFile(SweepResults results, Path file, String header, CellWriter writer) {
        OutputFile.writeFile(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            out.write(CELL_HEADER + header + "\n");
            for (TaskResults task : results.tasks()) {
                for (ResultCell cell : task.getCells().values()) {
                    writer.writeCell(task, cell, out);
                }
            }
            out.flush();
        });
    }

    private static String formatCellKey(TaskResults task, ResultCell cell) {
        TaskKey key = task.getKey();
        return formatFields(
                        key.instance(),
                        key.problem(),
                        key.k(),
                        key.weights(),
                        cell.configuration().label()) + ",";
    }

    private static String formatTrailingFields(Stream<? extends @Nullable Object> values) {
        return values.map(value -> "," + formatFields(value)).collect(joining());
    }

    /** Encodes a boolean {@code value} as 1 or 0: pandas infers no type for a boolean column with missing values. */
    private static @Nullable Object encodeBoolean(@Nullable Object value) {
        return value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : value;
    }
}
