package org.cliquebench.paper.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.instance.catalog.ProvenBound;
import org.cliquebench.paper.file.Claim;
import org.cliquebench.paper.file.Interpretation;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.Study;
import org.cliquebench.paper.judge.CellResults;
import org.cliquebench.paper.judge.StudyReplications;
import org.cliquebench.paper.judge.StudyResults;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.MessageFormatter;

/** Plans, validates and runs one study. */
public final class StudyRun {
    public final Study study;
    public final Plan plan;
    public final ReproductionOptions protocol;
    private final InstanceLibrary library;
    private final List<String> instances;
    private final List<Long> seeds;
    private final List<Interpretation> interpretations;
    private final Optional<Plan> optimaPlan;

    public StudyRun(Paper paper, Study study, ReproductionOptions protocol, InstanceLibrary library) {
        this.study = study;
        this.protocol = protocol;
        this.library = library;
        this.plan = study.bindExperiment(protocol.quick())
                .toPlan(paper.name() + "-" + study.name(), paper.directory(), library, true);
        this.instances = Stream.concat(
                        plan.tasks().stream().map(PlannedTask::getName),
                        study.findMissingGraphs(protocol.quick(), library, paper.directory()).stream())
                .distinct()
                .toList();
        this.seeds = protocol.seeds().isEmpty() ? List.of(plan.seed()) : protocol.seeds();
        this.interpretations = protocol.readings() ? study.listInterpretations() : List.of();
        this.optimaPlan = ProvenBounds.planExactSearch(study, plan, protocol.quick());
        checkReferences();
    }

    /**
     * Runs the study's plans with {@code runner}. Any {@link #optimaPlan} runs first, so that the main runs can stop at
     * the optima.
     */
    public StudyReplications runStudy(BiFunction<String, Plan, SweepResults> runner) {
        ProvenBounds optima = optimaPlan
                .map(search -> ProvenBounds.fromSearchResults(runner.apply(getOptimaDirectoryName(), search)))
                .orElseGet(this::loadRecordedOptima);
        Map<String, List<CellResults>> cells = new HashMap<>();
        createPlans(optima)
                .forEach((directory, variantPlan) -> cells.put(
                        directory, collectCellResults(variantPlan, runner.apply(directory, variantPlan), optima)));
        Map<String, StudyResults> otherSeeds = new LinkedHashMap<>();
        seeds.stream()
                .skip(1)
                .forEach(seed -> otherSeeds.put(
                        "seed " + seed, createResults(cells.getOrDefault(formatDirectoryName("", seed), List.of()))));
        List<CellResults> primary = cells.getOrDefault(getDirectoryName(), List.of());
        Map<String, StudyResults> otherInterpretations = new LinkedHashMap<>();
        for (Interpretation interpretation : interpretations) {
            Set<SolverKey> keys = collectKeys(interpretation.applyTo(plan.configurations()));
            otherInterpretations.put(
                    interpretation.getName(),
                    createResults(Stream.concat(
                                    primary.stream(),
                                    cells.getOrDefault(getInterpretationsDirectoryName(), List.of()).stream())
                            .filter(cell ->
                                    keys.contains(cell.cell().configuration().key()))
                            .toList()));
        }
        return new StudyReplications(createResults(primary), otherInterpretations, otherSeeds);
    }

    /** Returns the directory name of the primary seed's runs. */
    public String getDirectoryName() {
        return formatDirectoryName("", seeds.get(0));
    }

    public String getOptimaDirectoryName() {
        return study.name() + ProvenBounds.SUFFIX;
    }

    public Optional<Plan> findOptimaPlan() {
        return optimaPlan;
    }

    /**
     * Returns the recorded bounds if {@link #study} has {@code optima: recorded}, or else {@link ProvenBounds#NONE}.
     */
    public ProvenBounds loadRecordedOptima() {
        return study.optima().isRecorded() ? ProvenBounds.loadRecordedBounds(plan) : ProvenBounds.NONE;
    }

    /** Returns the plans by directory name: one for each seed, and one for all alternative interpretations. */
    public Map<String, Plan> createPlans(ProvenBounds optima) {
        List<PlannedTask> tasks =
                plan.tasks().stream().map(optima::applyOptimum).toList();
        Map<String, Plan> plans = new LinkedHashMap<>();
        seeds.forEach(seed -> plans.put(
                formatDirectoryName("", seed),
                createPlanVariant(formatDirectoryName("", seed), tasks, plan.configurations(), seed)));
        Set<SolverKey> planned = collectKeys(plan.configurations());
        List<Plan.PlannedConfiguration> others = new ArrayList<>();
        for (Interpretation interpretation : interpretations) {
            interpretation.applyTo(plan.configurations()).stream()
                    .filter(configuration -> planned.add(configuration.getKey()))
                    .forEach(others::add);
        }
        plans.put(
                getInterpretationsDirectoryName(),
                createPlanVariant(getInterpretationsDirectoryName(), tasks, others, seeds.get(0)));
        plans.values().removeIf(variantPlan -> variantPlan.getRunCount() == 0);
        return plans;
    }

    private Plan createPlanVariant(
            String directory, List<PlannedTask> tasks, List<Plan.PlannedConfiguration> configurations, long seed) {
        return new Plan(
                plan.name() + directory.substring(study.name().length()),
                tasks,
                configurations,
                plan.runs(),
                seed,
                plan.limits());
    }

    private String getInterpretationsDirectoryName() {
        return formatDirectoryName("-readings", seeds.get(0));
    }

    private String formatDirectoryName(String suffix, long seed) {
        return study.name() + suffix + (seed == plan.seed() ? "" : "-seed-" + seed);
    }

    private StudyResults createResults(List<CellResults> cells) {
        return new StudyResults(cells, instances, library::isUnavailable);
    }

    private static Set<SolverKey> collectKeys(List<Plan.PlannedConfiguration> configurations) {
        return configurations.stream().map(Plan.PlannedConfiguration::getKey).collect(toCollection(HashSet::new));
    }

    private static List<CellResults> collectCellResults(Plan plan, SweepResults results, ProvenBounds optima) {
        Map<TaskKey, PlannedTask> tasks = plan.tasks().stream().collect(toMap(PlannedTask::key, task -> task));
        List<CellResults> cells = new ArrayList<>();
        for (TaskResults measured : results.tasks()) {
            PlannedTask task = requireNonNull(tasks.get(measured.getKey()));
            Optional<BigDecimal> bound = task.known()
                    .filter(KnownValue::proven)
                    .map(KnownValue::value)
                    .or(() -> optima.findBound(task).map(ProvenBound::value));
            measured.listMeasuredCells().forEach(cell -> cells.add(new CellResults(task, measured, cell, bound)));
        }
        return cells;
    }

    private void checkReferences() {
        study.parameters().ifPresent(parameters -> parameters.toComparisonTable(plan));
        Set<String> known = Set.copyOf(instances);
        for (PaperTableSpec table : study.tables()) {
            for (PaperTableSpec.PublishedRow row : table.rows()) {
                row.expandInstances().stream()
                        .filter(name -> !protocol.quick() && !known.contains(name))
                        .forEach(name -> row.location().parseChoice("instance of this study", name, instances));
            }
        }
        for (Claim claim : study.claims()) {
            claim.instances()
                    .filter(pattern -> !protocol.quick()
                            && claim.selectInstances(instances).isEmpty())
                    .ifPresent(pattern -> {
                        throw pattern.location()
                                .createError(MessageFormatter.quoteInput(pattern.text())
                                        + " matches no instance of this study");
                    });
        }
        checkSelectors(plan);
        for (Interpretation interpretation : study.listInterpretations()) {
            List<Plan.PlannedConfiguration> configurations = interpretation.applyTo(plan.configurations());
            if (collectKeys(configurations).equals(collectKeys(plan.configurations()))) {
                throw interpretation
                        .location()
                        .createError("the reading " + interpretation.getName() + " changes nothing in the study "
                                + study.name());
            }
            checkSelectors(createPlanVariant(study.name(), plan.tasks(), configurations, plan.seed()));
        }
    }

    private void checkSelectors(Plan variantPlan) {
        for (PaperTableSpec table : study.tables()) {
            table.getSelector().checkMatchCount(variantPlan, 1);
            table.reference().ifPresent(reference -> reference.checkMatchCount(variantPlan, 1));
        }
        for (Claim claim : study.claims()) {
            claim.of().checkMatchCount(variantPlan, 1);
            claim.against().ifPresent(competitors -> competitors.checkMatchCount(variantPlan, Integer.MAX_VALUE));
        }
    }
}
