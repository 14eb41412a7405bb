package org.cliquebench.report;

import java.nio.file.Files;
import java.nio.file.Path;

/** The output directories of a report. */
public record ReportDirectories(Path results, Path plots) {
    private static final String RESULTS = "results";
    private static final String PLOTS = "plots";

    /** Returns results/{@code name} and plots/{@code name}. */
    public static ReportDirectories ofDefaultLayout(String name) {
        return new ReportDirectories(Path.of(RESULTS, name), Path.of(PLOTS, name));
    }

    public static ReportDirectories ofParent(Path directory) {
        return new ReportDirectories(directory, directory.resolve(PLOTS));
    }

    public ReportDirectories resolve(String name) {
        return new ReportDirectories(results.resolve(name), plots.resolve(name));
    }

    /** Returns the output directories of the sweep that created the directory {@code results}. */
    public static ReportDirectories of(Path results) {
        Path absolute = results.toAbsolutePath().normalize();
        Path parent = absolute.getParent();
        if (parent == null || !parent.endsWith(RESULTS) || Files.isDirectory(results.resolve(PLOTS))) {
            return ofParent(results);
        }
        Path plots = parent.resolveSibling(PLOTS).resolve(String.valueOf(absolute.getFileName()));
        return new ReportDirectories(
                results,
                results.isAbsolute() ? plots : Path.of("").toAbsolutePath().relativize(plots));
    }
}
