package org.cliquebench.experiment.store;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.cliquebench.util.MessageFormatter;

/**
 * The conditions that affect a run's times, and under a time limit its result.
 *
 * @param java the JDK's feature release, such as 25
 */
public record TimingConditions(String cpu, int cores, int workers, String java) {
    public static TimingConditions of(RunEnvironment environment) {
        return new TimingConditions(
                environment.cpu(),
                environment.cores(),
                environment.workers(),
                environment.java().replaceFirst(".* (\\d+)\\S*$", "$1"));
    }

    /** Describes the components that differ from any of {@code others}. */
    public String describeDifferences(Collection<TimingConditions> others) {
        List<String> components = formatComponents();
        return IntStream.range(0, components.size())
                .filter(i -> others.stream()
                        .anyMatch(other -> !other.formatComponents().get(i).equals(components.get(i))))
                .mapToObj(components::get)
                .collect(joining(", "));
    }

    private List<String> formatComponents() {
        return List.of(
                cpu,
                MessageFormatter.formatCount(cores, "core"),
                MessageFormatter.formatCount(workers, "worker"),
                "Java " + java);
    }
}
