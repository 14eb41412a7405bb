package org.cliquebench.archive;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.util.MessageFormatter;

/** The README.md of an archive. */
final class ArchiveReadme {
    private ArchiveReadme() {}

    /**
     * Formats the README.
     *
     * @param graphs the copies of the graphs' files
     * @param arguments the command-line arguments that rerun the experiment
     * @param omissions the warnings about what the archive omits
     */
    static String formatReadme(
            ExperimentManifest manifest, Map<String, String> graphs, List<String> arguments, List<String> omissions) {
        StringBuilder text = new StringBuilder("""
                # %s

                This archive holds an experiment that was run with cliquebench: %s on %s, with %s of each (budget: %s).
                Open `results/report.html` for its report. The runs are in `results/runs`, one a line, and the plan with every \
                parameter is `results/experiment.json`.

                ## Check it

                In the unpacked directory, this checks the solutions, the statistics and a sample of the runs. It runs no program \
                from the archive.

                    cliquebench audit .

                ## Run it again

                The first command runs any program that the experiment names, so read the experiment first. Runs under a \
                step limit give the same solutions, and those under a time limit depend on the machine.

                    cliquebench %s --out ../again
                    cliquebench compare results ../again
                """.formatted(
                TextTableFormatter.escapeMarkdown(manifest.name()),
                MessageFormatter.formatCount(manifest.configurations().size(), "configuration"),
                MessageFormatter.formatCount(manifest.instances().size(), "instance"),
                MessageFormatter.formatCount(manifest.runs(), "run"),
                manifest.budget(),
                String.join(
                        " ", arguments.stream().map(ShellQuoting::quoteArgument).toList())));
        if (!omissions.isEmpty()) {
            text.append("\n## What to know first\n\n");
            omissions.forEach(omission -> text.append("- ")
                    .append(TextTableFormatter.escapeMarkdown(omission))
                    .append(".\n"));
        }
        text.append("\n## Graphs\n\nA fingerprint covers the edges and the weights that the problem was posed on.\n\n");
        Table graphTable = createTable("Instance", "Problem", "Weights", "Vertices", "Edges", "Fingerprint", "Source");
        for (ExperimentManifest.TaskEntry entry : manifest.instances()) {
            String problem = entry.problem() + (entry.problem().hasK() ? " k=" + entry.k() : "");
            graphTable.addRow(
                    entry.instance(),
                    problem,
                    entry.weights(),
                    entry.vertices(),
                    entry.edges(),
                    entry.graphFingerprint(),
                    describeSource(entry.source(), graphs));
        }
        Table environmentTable = createTable("cliquebench", "Commit", "Java", "System", "CPU", "Cores", "Workers");
        for (RunEnvironment environment : manifest.environments()) {
            environmentTable.addRow(
                    environment.version(),
                    environment.commit(),
                    environment.java(),
                    environment.os(),
                    environment.cpu(),
                    environment.cores(),
                    environment.workers());
        }
        return text + TextTableFormatter.formatMarkdown(graphTable) + "\n## Environment\n\n"
                + TextTableFormatter.formatMarkdown(environmentTable);
    }

    private static String describeSource(String source, Map<String, String> graphs) {
        String location = graphs.getOrDefault(
                source,
                GraphGenerators.canGenerate(source) ? "generated from the name " + source : source + ", not packed");
        return location
                + InstanceCatalogue.findEntry(source)
                        .filter(entry -> entry.origin() != CatalogueEntry.Origin.GENERATED)
                        .map(entry -> "; published in " + entry.repository() + " as " + entry.path())
                        .orElse("");
    }

    private static Table createTable(String... headers) {
        Table table = new Table();
        Stream.of(headers).forEach(table::addTextColumn);
        return table;
    }
}
