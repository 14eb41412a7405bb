package org.cliquebench.experiment.tuning;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.cliquebench.experiment.plan.ParameterAxes;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.util.Diagnostics;

/** Loss functions whose minimum is 0. They evaluate the tuner, so its constants must not be fitted to them. */
enum SyntheticLossFunction {
    /** The optimal {@code kind}, anneal, has the highest loss when its temperature {@code t} is far from optimal. */
    BOWL(
            "{x: {from: 0, to: 1.0}, y: {from: 0, to: 1.0}, kind: [greedy, tabu, anneal],"
                    + " t: {from: 0.01, to: 100, scale: log, when: {kind: anneal}}}",
            0.1) {
        @Override
        double computeLoss(Map<String, Object> configuration) {
            return 4 * computeSquare(getNumber(configuration, "x") - 0.3)
                    + 4 * computeSquare(getNumber(configuration, "y") - 0.7)
                    + switch (getCategory(configuration)) {
                        case "greedy" -> 0.6;
                        case "tabu" -> 0.3;
                        default -> 0.25 * computeSquare(Math.log10(getNumber(configuration, "t")) - 0.5);
                    };
        }
    },
    /** The optimal value of the parameter {@code x} depends on the categorical parameter {@code kind}. */
    VALLEYS(
            "{x: {from: 0, to: 1.0}, y: {from: 0, to: 1.0}, kind: [a, b, c, d, e],"
                    + " t: {from: 1, to: 40, when: {kind: d}}}",
            0.2) {
        @Override
        double computeLoss(Map<String, Object> configuration) {
            int kind = "abcde".indexOf(getCategory(configuration));
            double[] floors = {0.4, 0.2, 0.5, 0, 0.3};
            double[] centres = {0.1, 0.9, 0.5, 0.25, 0.7};
            return floors[kind]
                    + 2 * Math.abs(getNumber(configuration, "x") - centres[kind])
                    + Math.abs(getNumber(configuration, "y") - 0.6)
                    + (getCategory(configuration).equals("d") ? Math.abs(getNumber(configuration, "t") - 14) / 20 : 0);
        }
    },
    /** Has local optima on each of the axes {@code x}, {@code y} and {@code z}. */
    RIPPLES(
            "{x: {from: 0, to: 1.0}, y: {from: 0, to: 1.0}, z: {from: 0, to: 1.0}, kind: [a, b, c],"
                    + " t: {from: 0, to: 1.0, when: {kind: [b, c]}}}",
            0.1) {
        @Override
        double computeLoss(Map<String, Object> configuration) {
            return computeMultimodalLoss(getNumber(configuration, "x") - 0.8)
                    + computeMultimodalLoss(getNumber(configuration, "y") - 0.35)
                    + computeMultimodalLoss(getNumber(configuration, "z") - 0.55)
                    + switch (getCategory(configuration)) {
                        case "a" -> 0.25;
                        case "b" -> 0.1 + computeSquare(getNumber(configuration, "t") - 0.2);
                        default -> 2 * computeSquare(getNumber(configuration, "t") - 0.75);
                    };
        }
    };

    /** The standard deviation of the normal noise of one run. */
    final double noise;

    private final String parameters;

    SyntheticLossFunction(String parameters, double noise) {
        this.parameters = parameters;
        this.noise = noise;
    }

    abstract double computeLoss(Map<String, Object> configuration);

    SearchSpace createSearchSpace() {
        ParameterAxes axes = YamlBinder.bind(
                        YamlNode.parse(name(), "external: planted\ncommand: none\nparameters: " + parameters),
                        SolverEntry.class)
                .createAxes(Diagnostics.NONE);
        return new SearchSpace(Map.of(), new TreeMap<>(axes.getAxes()), axes.getConditions());
    }

    private static double computeMultimodalLoss(double distance) {
        return 2 * computeSquare(distance) + 0.1 * (1 - Math.cos(6 * Math.PI * distance));
    }

    private static double computeSquare(double value) {
        return value * value;
    }

    private static double getNumber(Map<String, Object> configuration, String name) {
        return ((Number) requireNonNull(configuration.get(name))).doubleValue();
    }

    private static String getCategory(Map<String, Object> configuration) {
        return String.valueOf(configuration.get("kind"));
    }
}
