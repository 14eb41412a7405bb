package org.cliquebench.experiment.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.Weights;
import org.cliquebench.graph.io.format.FormatDispatcher;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.OutputFile;
import org.cliquebench.problem.Reduction;
import org.cliquebench.process.ProcessClock;
import org.cliquebench.process.ProcessResult;
import org.cliquebench.solver.Budget;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NativeEncoding;
import org.cliquebench.util.Numbers;

/**
 * An external program as a solver. It reads the core problem from a file, and its answer is verified like a Java
 * solver's.
 */
public final class ExternalProgram implements Algorithm {
    private static final Duration DEFAULT_KILL_DELAY = Duration.ofSeconds(1);
    /**
     * Extra time for a program that receives {timeLimit}: its clock starts after this JVM's, and it prints after it
     * stops.
     */
    private static final Duration STARTUP_AND_EXIT_TIME = Duration.ofMillis(50);

    private final ExternalEntry entry;
    private final Path baseDirectory;
    private final Path workingDirectory;
    private final Map<String, Object> parameters;
    private final AnswerPatterns patterns;
    private final SolverKey key;

    /**
     * The program runs in {@code baseDirectory}, the experiment file's directory, unless {@code entry.directory()} is
     * set.
     */
    ExternalProgram(ExternalEntry entry, Map<String, Object> parameters, Path baseDirectory) {
        this.entry = entry;
        this.baseDirectory = baseDirectory;
        this.workingDirectory = entry.directory()
                .map(name -> name.parseText(text -> resolveDirectory(baseDirectory, text)))
                .orElse(baseDirectory);
        this.parameters = Map.copyOf(parameters);
        this.patterns = new AnswerPatterns(entry);
        this.key = entry.createKey(parameters);
        checkFiles();
    }

    @Override
    public SolverKey getKey() {
        return key;
    }

    @Override
    public ExternalProgram withParameters(Map<String, Object> values) {
        Map<String, Object> newParameters = new HashMap<>(values);
        newParameters.keySet().removeAll(List.of(SolverKey.COMMAND, SolverKey.PROTOCOL));
        return new ExternalProgram(entry, newParameters, baseDirectory);
    }

    @Override
    public void checkSupported(Reduction reduction, Budget budget) {
        String name = entry.name();
        if (budget.cpuLimit() != null && !ProcessClock.AVAILABLE) {
            throw new InputException(
                    "a cpuLimit for the external solver " + name + " needs Linux; give a timeLimit instead");
        }
        if (entry.usesPlaceholder("timeLimit") && budget.resolveClockLimit() == null) {
            throw new InputException(name + " uses {timeLimit}, but the budget has none");
        }
        Graph graph = reduction.getCoreProblem().graph();
        if (graph.isDense() != entry.complement() && graph.vertexCount() > BitMatrix.MAX_VERTICES) {
            throw new InputException(name + " would need the complement of a graph of " + graph.vertexCount()
                    + " vertices as a file; see its key 'complement'");
        }
        if (!graph.weights().isUnit() && !entry.format().supportsVertexWeights()) {
            throw new InputException(name + " gets the format " + entry.format() + ", which holds no vertex weights");
        }
        if (entry.usesPlaceholder("target") && budget.target() == null) {
            throw new InputException(name + " uses {target}, which needs stopAtBestKnown and a best-known value");
        }
        if (reduction.getCoreProblem().k() > 1 && !entry.usesPlaceholder("k")) {
            throw new InputException(name + " has no {k} in its command, so it cannot solve "
                    + reduction.getOriginalProblem().kind());
        }
    }

    @Override
    public List<String> listWarnings(boolean weighted, Budget budget) {
        return budget.maxSteps() == null && !budget.restart()
                ? List.of()
                : List.of("maxSteps and restart do not apply to " + entry.name());
    }

    @Override
    public Optional<Duration> findMaxDuration(Budget budget) {
        return Optional.ofNullable(budget.resolveWallLimit())
                .map(limit -> limit.plus(getSignalDelay()).plus(getKillDelay()));
    }

    /**
     * Returns whether the program receives {timeLimit} and has a {@code seconds} pattern. The reported times then
     * determine which answers are within the time limit.
     */
    public boolean reportsOwnTimes() {
        return entry.usesPlaceholder("timeLimit") && patterns.hasPattern(AnswerPatterns.AnswerField.SECONDS);
    }

    /** Returns the delay between the time limit and SIGTERM. */
    public Duration getSignalDelay() {
        return reportsOwnTimes()
                ? entry.getGracePeriod()
                : entry.usesPlaceholder("timeLimit") ? STARTUP_AND_EXIT_TIME : Duration.ZERO;
    }

    /**
     * Returns the delay between an answer that reaches the target and SIGTERM, in which the program may print its time
     * or proof, or exit.
     */
    public Duration getSignalDelayAtTarget() {
        return entry.usesPlaceholder("target")
                        || patterns.hasPattern(AnswerPatterns.AnswerField.SECONDS)
                        || patterns.hasPattern(AnswerPatterns.AnswerField.OPTIMAL)
                ? STARTUP_AND_EXIT_TIME
                : Duration.ZERO;
    }

    /** Returns the delay between SIGTERM and SIGKILL. */
    public Duration getKillDelay() {
        return entry.grace().orElse(DEFAULT_KILL_DELAY);
    }

    /**
     * Returns the files that identify the program's version: the executable, and the entry's {@code files} or else
     * every file that the command names, including within an inline shell script.
     */
    public List<Path> listFiles() {
        Stream<String> fileNames = !entry.files().isEmpty()
                ? entry.files().stream().map(LocatedText::text)
                : substitutePlaceholders(parameters).stream()
                        .flatMap(argument ->
                                Stream.concat(Stream.of(argument), Stream.of(argument.split("[\\s'\"=:;&|<()]+", -1))))
                        .filter(argument -> !argument.matches(".*\\.log|/(proc|sys)/.*") && isExistingFile(argument));
        return Stream.concat(
                        ProcessResult.findExecutable(entry.command().getFirst(), workingDirectory).stream(),
                        fileNames.map(workingDirectory::resolve))
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    private List<String> substitutePlaceholders(Map<String, Object> values) {
        return entry.removeAbsentParameters(parameters).stream()
                .map(argument -> ExternalEntry.PLACEHOLDER
                        .matcher(argument)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                SolverKey.formatValue(values.getOrDefault(match.group(1), match.group())))))
                .toList();
    }

    private static Path resolveDirectory(Path baseDirectory, String name) {
        if (name.indexOf(0) >= 0 || !Files.isDirectory(baseDirectory.resolve(name))) {
            throw new InputException(
                    "there is no directory " + MessageFormatter.quoteInput(name) + " to run the program in");
        }
        return baseDirectory.resolve(name).toAbsolutePath().normalize();
    }

    private boolean isExistingFile(String argument) {
        try {
            return Files.isRegularFile(workingDirectory.resolve(argument));
        } catch (InvalidPathException invalidPath) {
            return false;
        }
    }

    private void checkFiles() {
        for (LocatedText file : entry.files()) {
            Path path = workingDirectory.resolve(file.text());
            if (!Files.exists(path)) {
                throw file.location().createError("cannot read " + path + ": no such file or directory");
            }
        }
        substitutePlaceholders(parameters).forEach(NativeEncoding::requireEncodableText);
        String program = entry.command().getFirst();
        if (!ProcessResult.isExecutableProgram(program, workingDirectory)) {
            throw entry.location()
                    .resolve("command")
                    .createError(
                            "cannot run " + MessageFormatter.quoteInput(program) + "; " + explainNotRunnable(program));
        }
    }

    private String explainNotRunnable(String program) {
        if (isExistingFile(program)) {
            return program.contains("/")
                    ? "make it executable with chmod +x, or put its interpreter first, as in [python3, solver.py]"
                    : "write ./" + program + " for a file in the experiment's directory, or put its interpreter first";
        }
        if (program.contains(" ")) {
            return "give the command as a list, with the program first";
        }
        return program.contains("/")
                ? "there is no such file, relative to " + workingDirectory.toAbsolutePath()
                        + ", so build it or correct the path"
                : "it is not on the PATH, so install it or give its path";
    }

    /**
     * Writes the graph of {@code reduction} into {@code temporaryDirectory}, and returns the command with its
     * placeholders substituted.
     */
    public List<String> prepareCommand(Reduction reduction, Budget budget, long seed, Path temporaryDirectory) {
        Graph graph = reduction.getCoreProblem().graph();
        // Integer weights, since few programs read decimal weights.
        Graph integerWeighted = graph.withWeights(Weights.of(graph.vertexCount(), graph.weights()::get));
        Path file = temporaryDirectory.resolve("graph" + entry.format().getExtension());
        OutputFile.writeFile(
                file,
                out -> FormatDispatcher.writeGraph(
                        entry.format(),
                        new NamedGraph(entry.complement() ? integerWeighted.complement() : integerWeighted),
                        List.of(),
                        out));
        Map<String, Object> values = new HashMap<>(parameters);
        values.putAll(Map.of(
                "graph",
                file,
                "scratch",
                temporaryDirectory,
                "seed",
                SolverKey.toExternalSeed(seed),
                "k",
                reduction.getCoreProblem().k()));
        Optional<Duration> limit =
                Optional.ofNullable(budget.timeLimit() == null ? budget.cpuLimit() : budget.timeLimit());
        limit.ifPresent(time -> values.put("timeLimit", Numbers.formatPlainDecimal(time.toNanos() / 1e9)));
        Optional.ofNullable(budget.target())
                .ifPresent(target ->
                        values.put("target", reduction.toCoreTarget(target).orElse(Long.MAX_VALUE)));
        return substitutePlaceholders(values);
    }

    public boolean receivesTimeLimit() {
        return entry.usesPlaceholder("timeLimit");
    }

    public Path getWorkingDirectory() {
        return workingDirectory;
    }

    public AnswerPatterns getPatterns() {
        return patterns;
    }
}
