package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.List;
import org.cliquebench.instance.InstanceLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fetch", description = "Download catalogue graphs, and check them.")
final class FetchCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "NAME", description = "A name, a pattern, a family, or all.")
    private List<String> names;

    @Option(
            names = {"--out", "--instances"},
            paramLabel = "DIR",
            description = "Save them here. Default: instances/ of the checkout.")
    private Path directory = InstanceLibrary.getHomeDirectory().resolve("instances");

    @Mixin
    private DownloadOptions downloadOptions = new DownloadOptions();

    @Override
    public Integer call() {
        return downloadOptions.fetchGraphs(names, directory, getOut(), this)
                ? Main.EXIT_SUCCESS
                : Main.EXIT_CHECK_FAILED;
    }
}
