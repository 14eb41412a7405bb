package org.cliquebench.archive;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.results.CellProgress;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;

/** Packs a results directory, its experiment, its programs and its graphs into an archive. */
public final class ArchivePacker {
    private static final String EXPERIMENT_PREFIX = "experiment/";

    /**
     * The options of {@code pack}.
     *
     * @param experiment the file to use instead of the stored copy
     * @param included additional files or directories within the experiment's directory
     * @param graphs whether to pack the graphs' files, and not only their fingerprints
     */
    public record Options(Optional<Path> experiment, List<Path> included, boolean graphs) {}

    private final Path results;
    private final ExperimentManifest manifest;
    private final Optional<ExperimentDocument> experiment;
    private final PackedGraphs graphs;
    private final PrivateValues privateValues;
    private final Redactor redactor;
    private final Map<String, Path> files = new TreeMap<>();
    private final Set<String> omissions = new LinkedHashSet<>();

    private ArchivePacker(Path results, Options options) {
        this.results = results;
        this.manifest = ArchiveFiles.readManifest(results);
        this.experiment = ExperimentDocument.of(results, options.experiment());
        this.graphs = new PackedGraphs(options.graphs(), this::findArchivePath);
        experiment.ifPresent(this::requireMatchingPlan);
        PrivateValues detected = PrivateValues.detectProcessValues();
        this.privateValues = experiment
                .map(ExperimentDocument::getDirectory)
                .map(detected::withDirectory)
                .orElse(detected);
        this.redactor = new Redactor(
                experiment.map(ExperimentDocument::getDirectory),
                experiment.map(ExperimentRewriter::findWorkingDirectories).orElse(Map.of()),
                privateValues);
    }

    /**
     * Packs {@code results} into {@code zip}, and returns the entry names. Each omission is reported as a warning, and
     * listed in the archive's README.md.
     */
    public static List<String> writeArchive(Path results, Path zip, Options options, InstanceLibrary library) {
        ArchivePacker packer = new ArchivePacker(results, options);
        packer.checkCompleteness();
        GraphResolver sources = GraphResolver.ofResultsDirectory(results, library);
        packer.manifest.instances().forEach(entry -> packer.graphs.addGraph(entry, sources, packer.omissions::add));
        packer.files.putAll(packer.graphs.getPackedFiles());
        packer.addPrograms(library.getDiagnostics());
        options.included().forEach(packer::includePath);
        packer.requireNoPrivateValues(options.included(), library.getDiagnostics());
        try (TemporaryDirectory temporaryDirectory = TemporaryDirectory.create()) {
            packer.addGeneratedFiles(temporaryDirectory, library.getDiagnostics());
            ZipFiles.writeZip(packer.files, zip);
        }
        packer.omissions.forEach(library.getDiagnostics()::warn);
        return List.copyOf(packer.files.keySet());
    }

    private void requireMatchingPlan(ExperimentDocument document) {
        List<String> contradictions = new ExperimentAudit(document, manifest).getContradictions();
        if (!contradictions.isEmpty()) {
            throw new InputException(document.file() + " contradicts the plan in " + results + ": "
                    + contradictions.getFirst() + ". Name the experiment that made the runs with --experiment FILE");
        }
    }

    private void checkCompleteness() {
        if (!Files.exists(results.resolve(ArchiveFiles.STATISTICS))) {
            throw new InputException(results + " has no report yet; 'cliquebench report' writes it");
        }
        long missingCount = ResultsReader.readProgress(results, _ -> {}).stream()
                .mapToLong(CellProgress::getRemainingCount)
                .sum();
        if (missingCount > 0) {
            omissions.add("The results lack " + MessageFormatter.formatCount(missingCount, "run")
                    + " of the plan, so their audit will fail");
        }
    }

    /**
     * Throws if one of {@link #files} contains a private value, or only warns if it is in {@code included}. A program
     * or a graph cannot be redacted, since that would change the runs.
     */
    private void requireNoPrivateValues(List<Path> included, Diagnostics diagnostics) {
        Set<Path> confirmed = included.stream()
                .filter(Files::exists)
                .map(ArchiveFiles::resolveLinks)
                .collect(toSet());
        for (Path file : files.values()) {
            if (privateValues.isAnyValueInFile(file)) {
                String message = file + " holds your user name, host name, a directory of yours or a credential";
                if (!confirmed.contains(ArchiveFiles.resolveLinks(file))) {
                    throw new InputException(message + ". Remove that, or pack the file as it is with --include "
                            + ShellQuoting.quoteArgument(file.toString()));
                }
                diagnostics.warn(message);
            }
        }
    }

    private void addPrograms(Diagnostics diagnostics) {
        Map<SolverKey, Algorithm> programs = experiment
                .map(document -> document.loadPrograms(manifest, diagnostics))
                .orElse(Map.of());
        Set<String> checkedPrograms = new HashSet<>();
        for (ExperimentManifest.SolverEntry entry : manifest.configurations()) {
            SolverKey key = entry.toKey();
            if (programs.get(key) instanceof ExternalProgram program) {
                addProgram(program);
                if (checkedPrograms.add(key.toProgramName()) && hasProgramChanged(key, programs)) {
                    omissions.add("The files of " + key.solver() + " have changed since its runs were made");
                }
            } else if (key.isExternal()) {
                omissions.add(
                        "The program " + key.solver() + " is not packed, and cannot be run again from the archive;"
                                + " 'pack --experiment FILE' takes it from the experiment that made these runs");
            } else if (SolverRegistry.findSolver(key.solver()).isEmpty()) {
                omissions.add("The plugin of " + key.solver() + " is not packed; 'pack --plugin JAR' adds it");
            } else {
                SolverRegistry.findPluginJar(SolverRegistry.getSolver(key.solver()))
                        .ifPresent(jar -> files.put("plugins/" + jar.getFileName(), jar));
            }
        }
    }

    private void addProgram(ExternalProgram program) {
        for (Path file : program.listFiles()) {
            if (findArchivePath(file).isPresent()) {
                includePath(file);
            } else {
                omissions.add(program.getKey().solver() + " needs " + file.getFileName()
                        + ", which lies outside the experiment's directory and is not packed");
            }
        }
    }

    private boolean hasProgramChanged(SolverKey key, Map<SolverKey, Algorithm> programs) {
        List<Plan.PlannedConfiguration> configurations = programs.values().stream()
                .map(program -> new Plan.PlannedConfiguration(null, program))
                .toList();
        String currentBuild = Sweep.computeBuildFingerprints(
                        new Plan(manifest.name(), List.of(), configurations, 1, 0, manifest.budget()))
                .get(key.toProgramName());
        return ProgramVersions.readVersions(results).listVersions(key.toProgramName()).stream()
                .anyMatch(version ->
                        version.current() && version.builds().stream().noneMatch(build -> build.equals(currentBuild)));
    }

    private void includePath(Path includedPath) {
        Path path = includedPath.toAbsolutePath().normalize();
        if (Files.isRegularFile(path)
                && files.values().stream()
                        .map(ArchiveFiles::resolveLinks)
                        .anyMatch(ArchiveFiles.resolveLinks(path)::equals)
                && findArchivePath(path).isEmpty()) {
            return;
        }
        if (!Files.exists(path) || findArchivePath(path).isEmpty()) {
            throw new InputException("cannot include " + includedPath
                    + ": it must be a file or a directory within the experiment's directory");
        }
        Path directory = ArchiveFiles.resolveLinks(experiment.orElseThrow().getDirectory());
        for (Path file : ArchiveFiles.listVisibleFiles(path).values()) {
            String name = findArchivePath(file).orElseThrow();
            if (files.containsKey(name) || graphs.isOmitted(file) || isResultsFile(file)) {
                continue;
            }
            if (!ArchiveFiles.resolveLinks(file).startsWith(directory)) {
                omissions.add(
                        name + " is left out, since a symbolic link leads from it out of the experiment's directory");
            } else if (Files.isRegularFile(file)) {
                files.put(name, file);
            } else {
                omissions.add(name + " is left out, since it is not a regular file");
            }
        }
    }

    /**
     * Whether {@code file} belongs to {@link #results}, which is packed only in redacted form, even if an included
     * directory contains it.
     */
    private boolean isResultsFile(Path file) {
        Path directory = ArchiveFiles.resolveLinks(results);
        Path real = ArchiveFiles.resolveLinks(file);
        boolean holdsExperiment = ArchiveFiles.resolveLinks(
                        experiment.orElseThrow().getDirectory())
                .startsWith(directory);
        return real.startsWith(directory)
                && (!holdsExperiment
                        || ArchiveFiles.toRelativeName(directory, real)
                                .matches("(runs|records|tables|plots)/.*|(runs|traces)\\.csv|report\\.html|views\\.md"
                                        + "|(experiment|source|builds|costs|jmh|report|statistics|views)\\.json"));
    }

    private Optional<String> findArchivePath(Path file) {
        return experiment
                .map(ExperimentDocument::getDirectory)
                .filter(file::startsWith)
                .map(directory -> EXPERIMENT_PREFIX + ArchiveFiles.toRelativeName(directory, file));
    }

    /** Adds the redacted experiment and results, the README and archive.json. */
    private void addGeneratedFiles(TemporaryDirectory temporaryDirectory, Diagnostics diagnostics) {
        String name = experiment
                .flatMap(document -> findArchivePath(document.file()))
                .orElse(EXPERIMENT_PREFIX + "experiment.yaml");
        Path staged = temporaryDirectory.resolve(ArchiveIndex.RESULTS);
        RedactedResults redacted = new RedactedResults(results, redactor, graphs);
        redacted.writeData(manifest, staged, diagnostics);
        ExperimentManifest packedManifest = ArchiveFiles.readManifest(staged);
        String text = experiment
                .map(document -> ExperimentRewriter.rewriteExperiment(
                        document, manifest, redactor, graphs::getPathFromExperiment))
                .orElseGet(() -> ExperimentReconstructor.reconstructText(
                        packedManifest, source -> source.contains("/") ? "../" + source : source));
        addText(name, text, temporaryDirectory);
        new ExperimentSource(ExperimentManifest.FORMAT_VERSION, "../" + name, "..", text).writeSource(staged);
        redacted.writeReport(staged, diagnostics);
        ArchiveFiles.listVisibleFiles(staged)
                .forEach((path, file) -> files.put(ArchiveIndex.RESULTS + "/" + path, file));

        List<String> arguments = new ArrayList<>(List.of("run", name));
        if (files.keySet().stream().anyMatch(file -> file.startsWith(PackedGraphs.DIRECTORY))) {
            arguments.addAll(List.of("--instances", PackedGraphs.DIRECTORY));
        }
        files.keySet().stream()
                .filter(file -> file.startsWith("plugins/"))
                .forEach(jar -> arguments.addAll(List.of("--plugin", jar)));
        addText(
                "README.md",
                ArchiveReadme.formatReadme(packedManifest, graphs.getCopies(), arguments, List.copyOf(omissions)),
                temporaryDirectory);

        Map<String, String> checksums = new TreeMap<>();
        files.forEach((packed, file) -> {
            // Throws for a path that the audit command would reject.
            ZipFiles.resolveContainedPath(temporaryDirectory.path(), packed);
            checksums.put(packed, Fingerprint.computeSha256(file));
        });
        Path contents = temporaryDirectory.resolve(ArchiveIndex.FILE_NAME);
        Json.writeFile(contents, new ArchiveIndex(ArchiveIndex.FORMAT_VERSION, name, graphs.getCopies(), checksums));
        files.put(ArchiveIndex.FILE_NAME, contents);
    }

    private void addText(String name, String text, TemporaryDirectory temporaryDirectory) {
        OutputFile.writeFile(temporaryDirectory.resolve(name), text);
        files.put(name, temporaryDirectory.resolve(name));
    }
}
