package org.cliquebench.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.slurm.SlurmQueue;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.results.CellProgress;
import org.cliquebench.results.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description = "Show how many runs are done, failed and remaining, and the jobs in Slurm's queue.")
final class StatusCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results directory, or one that holds several.")
    private Path directory;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        List<CellProgress> cells = ExperimentManifest.findDirectories(directory).stream()
                .flatMap(resultsDirectory -> ResultsReader.readProgress(resultsDirectory, this).stream())
                .toList();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "done", cells.stream().mapToLong(CellProgress::getSuccessCount).sum());
        fields.put(
                "failed",
                cells.stream().mapToLong(CellProgress::getFailureCount).sum());
        fields.put(
                "left",
                cells.stream().mapToLong(CellProgress::getRemainingCount).sum());
        SlurmQueue queue = new SlurmQueue(directory);
        if (queue.hasSubmissions()) {
            try {
                Map<String, Long> states = queue.listEntries().stream()
                        .collect(groupingBy(entry -> entry.state().toLowerCase(Locale.ROOT), TreeMap::new, counting()));
                fields.put("slurm", states.isEmpty() && !json ? "nothing in the queue" : states);
            } catch (InputException e) {
                warn(String.valueOf(e.getMessage()));
            }
        }
        printFields(fields, json);
        if (!json) {
            CellProgress.describeMissingRuns(cells).forEach(getOut()::println);
        }
        return Main.EXIT_SUCCESS;
    }
}
