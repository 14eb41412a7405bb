package org.cliquebench.experiment.plan;

import java.util.List;
import org.cliquebench.io.ResourceReader;
import org.cliquebench.util.MessageFormatter;

/** The example experiments that are packaged in the jar. */
public final class ExampleExperiments {
    public static final List<String> NAMES = List.of(
            "template",
            "quickstart",
            "tune-hga",
            "cliquer",
            "coverage",
            "coverage-weighted",
            "two-threads",
            "growth",
            "held-out",
            "migration-and-sharing",
            "five-papers",
            "four-parameters");

    private ExampleExperiments() {}

    public static String readExample(String name) {
        return ResourceReader.readText(
                ExampleExperiments.class, "examples/" + MessageFormatter.parseChoice("example", name, NAMES) + ".yaml");
    }
}
