package org.cliquebench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.download.InstanceFetcher;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that download catalogue graphs. */
final class DownloadOptions {
    @Option(
            names = "--mirror",
            paramLabel = "URL|DIR",
            description = "Download from this mirror instead of the original URLs. Default: CLIQUEBENCH_MIRROR.")
    private @Nullable String mirror = System.getenv("CLIQUEBENCH_MIRROR");

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "The timeout for a server's response. Default: ${DEFAULT-VALUE}.")
    private String timeout = "30s";

    /**
     * Downloads the graphs that match {@code names}, logs each success to {@code log}, and returns whether all
     * succeeded.
     */
    boolean fetchGraphs(List<String> names, Path directory, PrintWriter log, Subcommand command) {
        List<CatalogueEntry> entries = names.stream()
                .flatMap(name -> InstanceFetcher.selectEntries(name).stream())
                .distinct()
                .toList();
        Duration parsedTimeout = Numbers.parseDuration("--timeout", timeout, Duration.ofMillis(1));
        int failureCount = 0;
        try (InstanceFetcher fetcher = new InstanceFetcher(
                directory,
                Optional.ofNullable(mirror),
                Collections.min(List.of(parsedTimeout, Duration.ofHours(1))),
                System.getenv(),
                command)) {
            for (int i = 0; i < entries.size(); i++) {
                CatalogueEntry entry = entries.get(i);
                command.reportProgress("[" + (i + 1) + "/" + entries.size() + "] " + entry.name());
                try {
                    log.println(entry.name() + ": " + fetcher.fetchInstance(entry));
                } catch (InputException e) {
                    failureCount++;
                    command.getErr().println("cliquebench: " + entry.name() + ": " + e.getMessage());
                }
            }
        }
        if (failureCount > 0) {
            command.getErr()
                    .println("cliquebench: " + MessageFormatter.formatCount(failureCount, "graph")
                            + " could not be fetched; the same command retries only those");
        }
        return failureCount == 0;
    }
}
