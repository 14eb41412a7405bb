package org.cliquebench.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExampleExperiments;
import org.cliquebench.experiment.plan.StarterProject;
import org.cliquebench.io.OutputFile;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented experiment to start from, or a solver with its experiment.")
final class InitCommand extends Subcommand {
    private static final List<String> NAMES = Stream.concat(
                    ExampleExperiments.NAMES.stream(),
                    Arrays.stream(StarterProject.values()).map(StarterProject::getId))
            .toList();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Default: experiment.yaml. For python and cpp it is a directory, by default mine."
                    + " Nothing is overwritten.")
    private @Nullable Path outputPath;

    @Option(
            names = "--example",
            paramLabel = "NAME",
            completionCandidates = ExampleNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String example = NAMES.get(0);

    @Override
    public Integer call() {
        String name = MessageFormatter.parseChoice("example", example, NAMES);
        StarterProject.findByName(name)
                .ifPresentOrElse(this::writeSolver, () -> writeExperiment(ExampleExperiments.readExample(name)));
        return Main.EXIT_SUCCESS;
    }

    private void writeExperiment(String text) {
        Path file = outputPath == null ? Path.of("experiment.yaml") : outputPath;
        writeFiles(
                Map.of(file, text), "cliquebench " + (text.contains("\ntune:") ? "tune " : "run ") + quotePath(file));
    }

    private void writeSolver(StarterProject starter) {
        Path directory = outputPath == null ? Path.of("mine") : outputPath;
        if (Files.isRegularFile(directory)) {
            throw new InputException(directory + " is a file, and this example needs a directory; give another name");
        }
        writeFiles(
                new TreeMap<>(starter.generateFiles(directory)),
                starter.findBuildCommand(directory).map(build -> build + " && ").orElse("") + "cliquebench run "
                        + quotePath(directory.resolve(StarterProject.EXPERIMENT_FILE_NAME)) + " --try");
    }

    private void writeFiles(Map<Path, String> files, String nextCommand) {
        for (Path file : files.keySet()) {
            if (Files.exists(file)) {
                throw new InputException(file + " exists already; give another name");
            }
        }
        files.forEach((file, text) -> OutputFile.writeFile(file, text));
        getErr().println("Wrote " + files.keySet().stream().map(Path::toString).collect(joining(" and ")) + ". Next: "
                + nextCommand);
    }

    private static String quotePath(Path file) {
        return ShellQuoting.quoteArgument(file.toString());
    }

    static final class ExampleNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return NAMES.iterator();
        }
    }
}
