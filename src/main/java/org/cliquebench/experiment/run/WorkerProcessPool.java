package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;

/**
 * Selects the solvers that run in a {@link WorkerProcess}, which can be killed if a solver ignores its budget. It also
 * pools and warms up these processes.
 */
public final class WorkerProcessPool implements AutoCloseable {
    static final int WARM_UP_RUN_COUNT = 10;

    private final boolean enabled;
    private final boolean timeLimited;
    private final Duration warmUpTime;
    private final CodeFileMonitor jars;
    private final Set<String> overranSolvers = ConcurrentHashMap.newKeySet();
    private final Set<String> killedInWarmUp = ConcurrentHashMap.newKeySet();
    private final Queue<WorkerProcess> idleProcesses = new ConcurrentLinkedQueue<>();

    /** Each live process, with the names of the solvers that it has warmed up. */
    private final Map<WorkerProcess, Set<String>> warmSolvers = new ConcurrentHashMap<>();

    WorkerProcessPool(Plan plan, Duration warmUpTime) {
        this.enabled = canStartWorker();
        this.timeLimited = plan.limits().selectClockLimitSeconds() != null;
        this.warmUpTime = warmUpTime;
        this.jars = new CodeFileMonitor(requiresWorkerProcesses(plan) ? listJars() : List.of());
    }

    /** Creates a disabled pool, so that every solver runs in this JVM. */
    WorkerProcessPool() {
        this.enabled = false;
        this.timeLimited = false;
        this.warmUpTime = Duration.ZERO;
        this.jars = new CodeFileMonitor(List.of());
    }

    /** Returns whether each worker thread will start a JVM for {@code plan}. */
    public static boolean requiresWorkerProcesses(Plan plan) {
        boolean timeLimited = plan.limits().selectClockLimitSeconds() != null;
        return canStartWorker()
                && plan.configurations().stream()
                        .anyMatch(configuration -> configuration.algorithm() instanceof JavaSolver java
                                && needsIsolation(java.configuration().getSolver(), timeLimited));
    }

    boolean isIsolated(JavaSolver java) {
        Solver<?> solver = java.configuration().getSolver();
        return enabled
                && (needsIsolation(solver, timeLimited)
                        || (SolverRegistry.isBuiltIn(solver) && overranSolvers.contains(solver.name())));
    }

    /** Moves the later runs of {@code solverName}, which has ignored its budget, to worker processes. */
    void isolateSolver(String solverName) {
        overranSolvers.add(solverName);
    }

    RunResult executeRun(RunSpec spec) {
        String solver = spec.getSolverName();
        WorkerProcess process = Optional.ofNullable(idleProcesses.poll()).orElseGet(this::startProcess);
        if (requireNonNull(warmSolvers.get(process)).add(solver) && !killedInWarmUp.contains(solver)) {
            warmUpSolver(_ -> spec, process::executeRun);
            if (!process.isAlive()) {
                warmSolvers.remove(process);
                killedInWarmUp.add(solver);
                process = startProcess();
            }
        }
        RunResult result = process.executeRun(spec);
        if (result instanceof RunResult.Failure) {
            jars.requireUnchangedFiles(_ -> true);
        }
        if (process.isAlive()) {
            idleProcesses.add(process);
        } else {
            warmSolvers.remove(process);
        }
        return result;
    }

    /**
     * Divides {@code warmUpTime} among unrecorded runs with the algorithm, task and clock type of {@code templates}. It
     * stops at a failure, which the recorded runs will report.
     */
    void warmUpSolver(IntFunction<RunSpec> templates, Function<RunSpec, RunResult> executor) {
        Duration limit = warmUpTime.dividedBy(WARM_UP_RUN_COUNT);
        for (int seed = 0; seed < WARM_UP_RUN_COUNT && !warmUpTime.isZero(); seed++) {
            RunSpec template = templates.apply(seed);
            Budget budget =
                    new Budget(limit, null, null, true, template.budget().cpuLimit() == null ? null : limit);
            RunSpec spec = new RunSpec(template.algorithm(), template.task(), budget, seed, false);
            if (executor.apply(spec) instanceof RunResult.Failure) {
                return;
            }
        }
    }

    @Override
    public void close() {
        warmSolvers.keySet().forEach(WorkerProcess::close);
    }

    private WorkerProcess startProcess() {
        jars.requireUnchangedFiles(_ -> true);
        WorkerProcess process =
                new WorkerProcess(System.getProperty("java.class.path"), SolverRegistry.listPlugins(), 1);
        warmSolvers.put(process, new HashSet<>());
        return process;
    }

    /**
     * Returns whether {@code solver} runs in a worker process. That adds about 0.3 ms to a run, so a built-in solver
     * does so only if {@code timeLimited}, in a build with uncommitted changes.
     */
    private static boolean needsIsolation(Solver<?> solver, boolean timeLimited) {
        return SolverRegistry.findPluginJar(solver).isPresent()
                || (timeLimited
                        && SolverRegistry.isBuiltIn(solver)
                        && RunEnvironment.getCurrentEnvironment(1).commit().endsWith("-dirty"));
    }

    /** Returns false under a custom class loader, and under a debugger, which needs the solver in this JVM. */
    private static boolean canStartWorker() {
        return ClassLoader.getSystemClassLoader().equals(WorkerProcessPool.class.getClassLoader())
                && ToolRunner.getJvmOptions().stream().noneMatch(option -> option.contains("jdwp"));
    }

    private static List<Path> listJars() {
        String classPath = System.getProperty("java.class.path");
        boolean singleJar = !classPath.contains(File.pathSeparator) && new File(classPath).isFile();
        return Stream.concat(
                        SolverRegistry.listPlugins().stream(),
                        singleJar ? Stream.of(Path.of(classPath)) : Stream.empty())
                .toList();
    }
}
