package org.cliquebench.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;
import tools.jackson.core.JacksonException;

/**
 * The content of report.json, from which a report can be rebuilt.
 *
 * @param commit the commit of the cliquebench build that wrote the report
 * @param directoryCount the number of results directories that the report merges
 */
public record StoredReportRequest(
        String commit,
        @JsonProperty("folders") int directoryCount,
        @JsonUnwrapped ReportRequest request) {
    public static final String FILE_NAME = "report.json";

    public StoredReportRequest {
        requireNonNull(commit, "commit");
    }

    public static StoredReportRequest of(ReportRequest request, int directoryCount) {
        return new StoredReportRequest(RunEnvironment.getCurrentEnvironment(1).commit(), directoryCount, request);
    }

    /**
     * Returns {@code request} with the {@code aim} and {@code winner} stored in {@code directory}, if any, so that a
     * rebuilt report has the tuning's verdict.
     */
    public static ReportRequest restoreTuningOptions(ReportRequest request, Path directory, Diagnostics diagnostics) {
        Path file = directory.resolve(FILE_NAME);
        if (!Files.isRegularFile(file)) {
            return request;
        }
        try {
            ReportRequest stored = Json.MAPPER.readValue(InputFile.readText(file), ReportRequest.class);
            return stored == null ? request : request.withTuning(stored.winner(), stored.aim());
        } catch (JacksonException e) {
            diagnostics.warn(file + " is damaged and is ignored; if 'tune' wrote it, run 'tune' again");
            return request;
        }
    }
}
