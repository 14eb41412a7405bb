package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.archive.ArchivePacker;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description =
                "Write an archive for a referee: the experiment, its runs, graphs and report, and how to run it again.",
        sortOptions = false)
final class PackCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results directory.")
    private Path resultsDirectory;

    @Option(names = "--out", required = true, paramLabel = "FILE.zip", description = "The archive to write.")
    private Path out = Path.of("");

    @Option(
            names = "--experiment",
            paramLabel = "FILE",
            description = "The experiment that made the runs, if the directory keeps no copy of it or it has moved.")
    private @Nullable Path experiment;

    @Option(
            names = "--include",
            paramLabel = "PATH",
            description =
                    "Add a file or directory from the experiment's directory, such as a solver's source. May be repeated.")
    private List<Path> included = new ArrayList<>();

    @Option(names = "--no-graphs", description = "Leave out the graphs' files. Their fingerprints and sources stay.")
    private boolean noGraphs;

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        if (!out.toString().endsWith(".zip")) {
            throw new InputException("--out must end in .zip, which " + out + " does not");
        }
        List<String> names = ArchivePacker.writeArchive(
                resultsDirectory,
                out,
                new ArchivePacker.Options(Optional.ofNullable(experiment), included, !noGraphs),
                libraryOptions.createLibrary(this));
        getOut().println("Wrote " + out + ", with " + MessageFormatter.formatCount(names.size(), "file")
                + ". Beside the results, it holds:");
        names.stream().filter(name -> !name.startsWith("results/")).forEach(name -> getOut().println("  " + name));
        return Main.EXIT_SUCCESS;
    }
}
