package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.Fingerprint;

/** Fingerprints the code of each program in a plan. The fingerprint is independent of build time and location. */
final class BuildFingerprints {
    private static final Map<List<Class<?>>, String> FINGERPRINT_CACHE = new ConcurrentHashMap<>();
    private static final Pattern SCRIPT =
            Pattern.compile("(?i).*\\.(sh|bash|py|pl|rb|r|jl|js|lua|jar|java|class|so|dll)");

    private final Map<String, String> fingerprintsByProgram = new LinkedHashMap<>();
    private final Map<String, CodeFileMonitor> externalFiles = new HashMap<>();

    BuildFingerprints(Plan plan) {
        Map<String, Set<Path>> files = new LinkedHashMap<>();
        for (Plan.PlannedConfiguration configuration : plan.configurations()) {
            String program = configuration.getKey().toProgramName();
            if (configuration.algorithm() instanceof JavaSolver java) {
                Solver<?> solver = java.configuration().getSolver();
                fingerprintsByProgram.put(
                        program,
                        FINGERPRINT_CACHE.computeIfAbsent(
                                List.of(
                                        solver.getClass(),
                                        SolverRegistry.unwrapSolver(solver).getClass()),
                                types -> getFingerprint(solver)));
            } else if (configuration.algorithm() instanceof ExternalProgram external) {
                files.computeIfAbsent(program, key -> new LinkedHashSet<>()).addAll(external.listFiles());
            }
        }
        files.forEach((program, programFiles) -> {
            CodeFileMonitor code = new CodeFileMonitor(programFiles);
            externalFiles.put(program, code);
            fingerprintsByProgram.put(program, code.computeFingerprint());
        });
    }

    Map<String, String> getFingerprints() {
        return fingerprintsByProgram;
    }

    String getFingerprint(SolverKey key) {
        return requireNonNull(fingerprintsByProgram.get(key.toProgramName()));
    }

    /**
     * Throws an {@link InputException} if an executable or script of the program {@code key} has changed. Other files
     * are not checked, since the program may write them.
     */
    void requireUnchangedProgram(SolverKey key) {
        CodeFileMonitor code = externalFiles.get(key.toProgramName());
        if (code != null) {
            code.requireUnchangedFiles(file -> !Files.exists(file)
                    || Files.isExecutable(file)
                    || SCRIPT.matcher(file.toString()).matches());
        }
    }

    private static String getFingerprint(Solver<?> solver) {
        Class<?> inner = SolverRegistry.unwrapSolver(solver).getClass();
        return new Fingerprint()
                .add(BytecodeHasher.hashDependencies(
                        inner.getClassLoader(),
                        List.of(solver.getClass(), inner, solver.parameterType(), SolverRunner.class)))
                .add(SolverRegistry.findPluginJar(solver)
                        .map(BytecodeHasher::hashPlugin)
                        .orElse(""))
                .toHex();
    }
}
