package org.cliquebench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "base",
            "util",
            "io",
            "process",
            "graph",
            "problem",
            "instance",
            "solver",
            "stats",
            "experiment.plan",
            "experiment.store",
            "experiment.run",
            "experiment.slurm",
            "experiment.tuning",
            "results",
            "analysis",
            "report",
            "workflow",
            "archive",
            "paper.file",
            "paper.judge",
            "paper.run",
            "paper.page",
            "paper",
            "regression",
            "api",
            "cli");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.cliquebench");

    @Test
    void layersImportOnlyEarlierLayers() {
        // A layer includes its subpackages, unless they are layers themselves.
        String[] packages = LAYERS.stream()
                .map(layer -> "org.cliquebench." + layer
                        + (LAYERS.stream().anyMatch(other -> other.startsWith(layer + ".")) ? "" : ".."))
                .toArray(String[]::new);
        for (int i = 0; i < packages.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(SOURCE);
        }
        noClasses().should().resideOutsideOfPackages(packages).check(SOURCE);
    }

    @Test
    void enginePackagesImportOnlyEarlierPackages() {
        List<String> order = Stream.of(
                        ".schedule", ".policy", ".structure", ".reduce", ".bound", ".heuristic", ".branch", "")
                .map(name -> "org.cliquebench.solver.engine" + name)
                .toList();
        for (int i = 0; i < order.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.cliquebench.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void solversDoNotImportInstances() {
        noClasses()
                .that()
                .resideInAPackage("..cliquebench.solver..")
                .and()
                .haveSimpleNameNotEndingWith("Benchmark")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..cliquebench.instance..")
                .check(SOURCE);
    }

    @Test
    void verifierSharesNoKernelWithSearches() {
        noClasses()
                .that()
                .haveSimpleName("Verifier")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Bits|BitMatrix|Reduction)")
                .check(SOURCE);
    }

    @Test
    void reportLayersImportOnlyStoreAndPlanKeys() {
        noClasses()
                .that()
                .resideInAnyPackage("..cliquebench.results..", "..cliquebench.analysis..", "..cliquebench.report..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org.cliquebench.experiment.(?!store\\.|plan.(TaskKey|SolverKey|Limits|TuningObjective)$).*")
                .check(SOURCE);
    }

    @Test
    void reportComputesNoStatistic() {
        noClasses()
                .that()
                .resideInAPackage("..cliquebench.report..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.apache.commons.math3.*|org.cliquebench.stats.(?!(Estimate|Interval|Summary)$).*")
                .check(SOURCE);
    }

    /** A second implementation of a concept would need its library, so each library has a single client. */
    @ParameterizedTest
    @CsvSource({
        "org.jfree..,report.plot.PanelRenderer",
        "org.apache.hc..,instance.download",
        "org.mozilla.universalchardet..,io.TextDecoding",
        "org.apache.commons.csv..,graph.io",
        "java.lang.classfile..,experiment.run.BytecodeHasher"
    })
    void libraryIsImportedOnlyByItsClient(String libraryPackage, String clientPrefix) {
        noClasses()
                .that()
                .haveNameNotMatching("org.cliquebench." + clientPrefix + ".*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(libraryPackage)
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "java.security.MessageDigest,util.Fingerprint",
        "org.apache.commons.math3.distribution.TDistribution,stats"
    })
    void classIsImportedOnlyByItsClient(String classPattern, String clientPrefix) {
        noClasses()
                .that()
                .haveNameNotMatching("org.cliquebench." + clientPrefix + ".*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(classPattern)
                .check(SOURCE);
    }
}
