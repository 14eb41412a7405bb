package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.util.Diagnostics;
import picocli.CommandLine.Option;

/** The search path for graphs that are given by name. */
final class LibraryOptions {
    @Option(
            names = "--instances",
            paramLabel = "DIR",
            description = "Also search DIR and its subdirectories for named graphs.")
    private List<Path> directories = new ArrayList<>();

    /** Returns a directory on the search path to download into. */
    Path getDownloadDirectory() {
        return directories.isEmpty() ? InstanceLibrary.getHomeDirectory().resolve("instances") : directories.get(0);
    }

    InstanceLibrary createLibrary(Diagnostics diagnostics) {
        return InstanceLibrary.createDefaultLibrary(directories, diagnostics);
    }

    List<Path> getDirectories() {
        return directories;
    }
}
