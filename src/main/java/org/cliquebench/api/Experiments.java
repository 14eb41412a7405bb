package org.cliquebench.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.workflow.ReportedSweep;

/** Runs experiment files from Java. */
public final class Experiments {
    private Experiments() {}

    /**
     * Runs {@code experiment} like {@code cliquebench run}, with one worker per core. Writes statistics.json, the
     * tables, the plots and report.html to {@code outputDirectory}.
     *
     * @return the number of runs that failed
     * @throws InputException if {@code experiment}, a graph or {@code outputDirectory} is invalid
     */
    public static long run(Path experiment, Path outputDirectory) {
        Plan plan = ExperimentFile.readPlan(
                experiment, InstanceLibrary.createDefaultLibrary(List.of(), Network.DIAGNOSTICS));
        plan.listWarnings().forEach(Network.DIAGNOSTICS::warn);
        Sweep.Options options = Sweep.Options.createDefaultOptions(Duration.ofSeconds(1));
        return ReportedSweep.runSweepAndWriteReport(
                        plan, ReportDirectories.ofParent(outputDirectory), options, true, Network.DIAGNOSTICS::warn)
                .results()
                .countFailures();
    }
}
