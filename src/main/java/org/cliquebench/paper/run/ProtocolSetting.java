package org.cliquebench.paper.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.paper.file.Study;
import org.cliquebench.solver.Parameter;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.SolverRegistry;

/**
 * A setting of a study, and its origin.
 *
 * @param origin "paper", "assumed", or "departure" if the value contradicts the paper
 */
public record ProtocolSetting(String paper, String study, String setting, String value, String origin, String reason) {
    private static final String PAPER = "paper";
    private static final String ASSUMED = "assumed";
    private static final String DEPARTURE = "departure";

    public static List<ProtocolSetting> of(String paper, StudyRun run) {
        Plan plan = run.plan;
        List<ProtocolSetting> settings = new ArrayList<>();
        BiFunction<String, String, ProtocolSetting> ofProtocol =
                (name, value) -> createSetting(paper, run.study, name, name, value, PAPER, "");
        settings.add(ofProtocol.apply(
                "instances",
                String.valueOf(plan.tasks().stream()
                        .map(task -> task.getName())
                        .distinct()
                        .count())));
        settings.add(ofProtocol.apply(
                "weights",
                plan.tasks().stream()
                        .map(task -> task.formulation().weights().toString())
                        .distinct()
                        .collect(joining(", "))));
        settings.add(ofProtocol.apply("runs", String.valueOf(plan.runs())));
        settings.add(ofProtocol.apply("budget", plan.limits().toString()));
        Map<String, List<SolverKey>> bySolver = plan.configurations().stream()
                .map(Plan.PlannedConfiguration::getKey)
                .collect(groupingBy(SolverKey::solver, LinkedHashMap::new, Collectors.toList()));
        bySolver.forEach((solver, configurations) -> {
            for (ParameterSpec spec :
                    SolverRegistry.findSolver(solver).map(ParameterSpec::of).orElse(List.of())) {
                String values = configurations.stream()
                        .map(key -> SolverKey.formatValue(key.parameters().get(spec.name())))
                        .distinct()
                        .collect(joining(", "));
                Parameter declared = spec.declaration();
                boolean isDefault = values.equals(declared.value());
                String origin = switch (declared.origin()) {
                    case PAPER -> PAPER;
                    case DEPARTURE -> isDefault ? DEPARTURE : PAPER;
                    case ASSUMED, EXTRA -> ASSUMED;
                };
                if (declared.origin() != Parameter.Origin.EXTRA || !isDefault) {
                    settings.add(createSetting(
                            paper,
                            run.study,
                            spec.name(),
                            solver + " " + spec.name(),
                            values,
                            origin,
                            declared.meaning() + "."));
                }
            }
        });
        return settings;
    }

    private static ProtocolSetting createSetting(
            String paper, Study study, String key, String name, String value, String origin, String meaning) {
        return new ProtocolSetting(
                paper,
                study.name(),
                name,
                value,
                study.departures().containsKey(key)
                        ? DEPARTURE
                        : study.assumed().containsKey(key) ? ASSUMED : origin,
                study.departures()
                        .getOrDefault(key, study.assumed().getOrDefault(key, origin.equals(PAPER) ? "" : meaning)));
    }
}
