package org.cliquebench.regression.source;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.OutputFile;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.regression.ExperimentBenchmark;
import org.cliquebench.regression.build.Build;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.CartesianProduct;
import org.cliquebench.util.MessageFormatter;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.Profiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import tools.jackson.databind.node.ObjectNode;

/** Runs JMH one fork at a time, so that its caller decides the order of the forks. */
public final class JmhRunner {
    private static final String CLASS_PATH = "java.class.path";
    private static final int MAX_PADDING_LENGTH = 256;
    private static final int QUICK_WARM_UPS = 4;
    private static final int QUICK_ITERATIONS = 4;
    private static final TimeValue QUICK_WARM_UP = TimeValue.milliseconds(150);
    private static final TimeValue QUICK_ITERATION = TimeValue.milliseconds(100);

    final boolean quick;
    private final CommandLineOptions commandLine;

    /** The {@code arguments} are a JMH command line, which overrides the profile. */
    public JmhRunner(List<String> arguments, boolean quick) {
        this.quick = quick;
        UnsafeWarningSuppressor.suppressWarning();
        try {
            commandLine = new CommandLineOptions(arguments.toArray(String[]::new));
            Stream.concat(commandLine.getIncludes().stream(), commandLine.getExcludes().stream())
                    .forEach(Pattern::compile);
            commandLine.getProfilers().forEach(JmhRunner::validateProfiler);
        } catch (CommandLineOptionException | PatternSyntaxException e) {
            throw new InputException("JMH: " + e.getMessage(), e);
        }
    }

    /**
     * Returns the benchmarks of {@code build} that match the include and exclude patterns. If {@link #quick} is set,
     * uses only the first value of each parameter.
     */
    public List<BenchmarkCase> listCases(Build build) {
        return build
                .listBenchmarks()
                .find(
                        createOutputFormat(VerboseMode.SILENT),
                        commandLine.getIncludes().isEmpty()
                                ? List.of(".*")
                                : expandSolverNames(commandLine.getIncludes()),
                        expandSolverNames(commandLine.getExcludes()))
                .stream()
                .filter(entry -> !entry.getUsername().equals(ExperimentBenchmark.NAME))
                .flatMap(entry ->
                        expandParameters(entry).stream().map(values -> new BenchmarkCase(entry.getUsername(), values)))
                .distinct()
                .toList();
    }

    /** Returns the {@code cases} whose name, with its parameters, matches the include and exclude patterns. */
    public List<BenchmarkCase> filterCases(List<BenchmarkCase> cases) {
        return cases.stream()
                .filter(benchmark ->
                        (commandLine.getIncludes().isEmpty() || matchesAnyPattern(benchmark, commandLine.getIncludes()))
                                && !matchesAnyPattern(benchmark, commandLine.getExcludes()))
                .toList();
    }

    private static boolean matchesAnyPattern(BenchmarkCase benchmark, List<String> patterns) {
        return patterns.stream()
                .anyMatch(pattern -> findSolver(pattern)
                        .map(benchmark::measuresSolver)
                        .orElseGet(() -> Pattern.compile(pattern)
                                .matcher(benchmark.getName())
                                .find()));
    }

    /**
     * Replaces each solver name in {@code patterns} by a pattern for its benchmark class, so that it does not match a
     * longer name as a prefix.
     */
    private static List<String> expandSolverNames(List<String> patterns) {
        return patterns.stream()
                .map(pattern -> findSolver(pattern)
                        .map(solver -> Pattern.quote(solver.getClass().getName() + "Benchmark."))
                        .orElse(pattern))
                .toList();
    }

    private static Optional<Solver<?>> findSolver(String word) {
        return SolverRegistry.listSolvers().stream()
                .filter(solver -> solver.name().equalsIgnoreCase(word)
                        || solver.getClass().getSimpleName().equals(word))
                .findFirst();
    }

    public static InputException createNoMatchException() {
        return new InputException("no benchmark matches; 'cliquebench bench --list' shows them");
    }

    /** Returns the value of the option -f. */
    Optional<Integer> getForkCount() {
        return Optional.ofNullable(commandLine.getForkCount().orElse(null));
    }

    /** Runs one fork of {@code benchmark} in {@code build}, and returns a result for each mode. */
    Collection<RunResult> runFork(BenchmarkCase benchmark, Build build, List<Class<? extends Profiler>> profilers)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(commandLine)
                .include(Pattern.quote(benchmark.benchmark()))
                .exclude("^(?!" + Pattern.quote(benchmark.benchmark()) + "$)")
                .forks(Math.min(1, getForkCount().orElse(1)))
                .jvmArgs(Stream.concat(
                                Stream.of(UnsafeWarningSuppressor.FORK_OPTION),
                                commandLine.getJvmArgs().orElse(ToolRunner.getJvmOptions()).stream())
                        .toArray(String[]::new))
                .shouldFailOnError(true);
        benchmark
                .parameters()
                .forEach((name, value) ->
                        options.param(name, benchmark.forkOverrides().getOrDefault(name, value)));
        profilers.stream().filter(profiler -> !isRequested(profiler)).forEach(options::addProfiler);
        if (quick) {
            options.warmupIterations(commandLine.getWarmupIterations().orElse(QUICK_WARM_UPS))
                    .warmupTime(commandLine.getWarmupTime().orElse(QUICK_WARM_UP))
                    .measurementIterations(
                            commandLine.getMeasurementIterations().orElse(QUICK_ITERATIONS))
                    .measurementTime(commandLine.getMeasurementTime().orElse(QUICK_ITERATION));
        }
        // JMH has no option for a fork's class path, and reads this system property.
        String originalClassPath =
                System.setProperty(CLASS_PATH, build.getClassPath() + File.pathSeparator + createClassPathPadding());
        try (TemporaryDirectory temporaryDirectory = ChildProcess.createTemporaryDirectory()) {
            // Overrides -rf and -rff, since JMH would write the JVM options unredacted.
            options.resultFormat(ResultFormatType.TEXT)
                    .result(temporaryDirectory.resolve("result.txt").toString());
            return new Runner(
                            options.build(),
                            createOutputFormat(commandLine.verbosity().orElse(VerboseMode.SILENT)))
                    .run();
        } finally {
            System.setProperty(CLASS_PATH, originalClassPath);
        }
    }

    /** Adds to {@code result} the settings that may change a score, and that JMH's own JSON omits. */
    void addSettings(ObjectNode result, BenchmarkParams parameters) {
        result.put("opsPerInvocation", parameters.getOpsPerInvocation())
                .put("warmupForks", parameters.getWarmupForks())
                .put(
                        "warmupMode",
                        commandLine.getWarmupMode().orElse(Defaults.WARMUP_MODE).name())
                .put("syncIterations", parameters.shouldSynchIterations())
                .put("forceGc", commandLine.shouldDoGC().orElse(Defaults.DO_GC));
        IntStream.of(parameters.getThreadGroups()).forEach(result.putArray("threadGroups")::add);
        // A profiler's options are omitted, since they may hold paths.
        commandLine.getProfilers().stream()
                .map(ProfilerConfig::getKlass)
                .sorted()
                .forEach(result.putArray("profilers")::add);
    }

    /** Writes all forks of {@code timings} to the file that -rf or -rff requests. */
    void writeRequestedFile(ForkResults timings) {
        if (commandLine.getResult().hasValue() || commandLine.getResultFormat().hasValue()) {
            ResultFormatType type = commandLine.getResultFormat().orElse(Defaults.RESULT_FORMAT);
            String defaultFileName =
                    Defaults.RESULT_FILE_PREFIX + "." + type.toString().toLowerCase(Locale.ROOT);
            OutputFile.writeFile(Path.of(commandLine.getResult().orElse(defaultFileName)), timings.formatResults(type));
        }
    }

    private boolean isRequested(Class<? extends Profiler> profiler) {
        return commandLine.getProfilers().stream()
                .map(ProfilerConfig::getKlass)
                .anyMatch(
                        name -> name.equals(profiler.getName()) || (name.equals("gc") && profiler == GCProfiler.class));
    }

    private List<Map<String, String>> expandParameters(BenchmarkListEntry entry) {
        Map<String, List<String>> axes = new TreeMap<>();
        entry.getParams()
                .orElse(Map.of())
                .forEach((name, values) -> axes.put(
                        name,
                        List.copyOf(
                                commandLine.getParameter(name).orElse(quick ? List.of(values[0]) : List.of(values)))));
        return CartesianProduct.of(axes);
    }

    /**
     * Returns a nonexistent class path entry of random length. The length of the class path can change the memory
     * layout, and thereby a kernel's time. Randomizing it turns a bias towards one build into noise.
     */
    private static String createClassPathPadding() {
        return "no-such-entry" + "/x".repeat(ThreadLocalRandom.current().nextInt(MAX_PADDING_LENGTH));
    }

    private static void validateProfiler(ProfilerConfig profiler) {
        try {
            ProfilerFactory.getProfilerOrException(profiler);
        } catch (ProfilerException e) {
            throw new InputException(
                    "JMH: the profiler " + MessageFormatter.quoteInput(profiler.getKlass()) + " cannot be used: "
                            + e.getMessage(),
                    e);
        }
    }

    private static OutputFormat createOutputFormat(VerboseMode mode) {
        return OutputFormatFactory.createFormatInstance(System.err, mode);
    }
}
