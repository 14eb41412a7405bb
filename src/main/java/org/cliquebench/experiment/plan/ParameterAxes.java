package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlNode;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.Solver;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.Numbers;

/** The parameter domains of a solver entry, from which it builds a grid or draws a sample. */
public final class ParameterAxes {
    static final int MAX_CONFIGURATIONS = 100_000;

    /**
     * An external solver's integer range with fewer values causes a warning, since it was probably meant to be
     * continuous.
     */
    private static final int MIN_INTEGER_VALUE_COUNT = 5;

    private final Map<String, AxisEntry> entries;
    private final Diagnostics diagnostics;
    private final Optional<Solver<?>> solver;
    private final Map<String, ParameterAxis> axes = new LinkedHashMap<>();
    private final ParameterConditions conditions = new ParameterConditions(new LinkedHashMap<>());

    /** A parameter in a solver entry: a value, a list, or a range, and the condition under which it is active. */
    public record AxisEntry(
            @Inline @Key("values") List<LocatedText> values,
            Optional<LocatedText> from,
            Optional<LocatedText> to,
            @Bounds(min = 2, max = MAX_CONFIGURATIONS) Optional<Integer> steps,
            Optional<LocatedText> scale,
            Map<String, List<LocatedText>> when,
            SourceLocation location) {}

    /** The {@code sample} section of a solver entry. */
    public record Sampling(
            Optional<LocatedText> method,
            @Bounds(min = 1, max = MAX_CONFIGURATIONS) int size) {}

    /**
     * Creates an axis for each of {@code entries}. {@code solver} is empty for an external program, whose parameters
     * have no declarations.
     */
    ParameterAxes(Map<String, AxisEntry> entries, Optional<Solver<?>> solver, Diagnostics diagnostics) {
        this.entries = entries;
        this.solver = solver;
        this.diagnostics = diagnostics;
        entries.forEach((name, entry) -> {
            solver.ifPresent(javaSolver ->
                    entry.location().getKey().parseText(key -> ParameterSpec.findParameter(javaSolver, key)));
            axes.put(name, createAxis(name, entry));
        });
        entries.forEach((name, entry) -> conditions.acceptedValues().put(name, parseCondition(name, entry.when())));
    }

    public Map<String, ParameterAxis> getAxes() {
        return axes;
    }

    public ParameterConditions getConditions() {
        return conditions;
    }

    /**
     * Parses {@code scalar} as a value of the parameter {@code name}. A number that equals a listed value is replaced
     * by that value.
     */
    public Object parseValue(String name, LocatedText scalar) {
        ParameterAxis axis = axes.get(name);
        if (solver.isEmpty() && axis instanceof ParameterAxis.RangeAxis) {
            return scalar.parseText(text -> Numbers.parseDecimal(name, text));
        }
        Object value = scalar.parseText(text -> parseScalar(name, text));
        return axis instanceof ParameterAxis.DiscreteAxis listed && !listed.contains(value)
                ? listed.values().stream()
                        .filter(level -> isSameNumber(level, value))
                        .findFirst()
                        .orElse(value)
                : value;
    }

    /** Returns the number of configurations in the grid, or empty if a range has no {@code steps}. */
    public Optional<BigInteger> computeGridSize() {
        if (!axes.values().stream().allMatch(ParameterAxis.DiscreteAxis.class::isInstance)) {
            return Optional.empty();
        }
        return buildGrid(axes.keySet().stream().filter(conditions::isParent).toList()).stream()
                .map(parents -> axes.keySet().stream()
                        .filter(name -> !conditions.isParent(name) && conditions.isActive(name, parents))
                        .map(name -> BigInteger.valueOf(getLevels(name).size()))
                        .reduce(BigInteger.ONE, BigInteger::multiply))
                .reduce(BigInteger::add);
    }

    List<Map<String, Object>> expandGrid() {
        return buildGrid(axes.keySet());
    }

    /**
     * Draws a position in [0, 1) for each point and dimension. If {@code latinHypercube} is set, each stratum of a
     * dimension gets one point.
     */
    public static double[][] drawPositions(int pointCount, int dimensionCount, boolean latinHypercube, Rng random) {
        double[][] positions = new double[pointCount][dimensionCount];
        for (int axis = 0; axis < dimensionCount; axis++) {
            int[] strata = IntStream.range(0, pointCount).toArray();
            random.shuffle(strata);
            for (int point = 0; point < pointCount; point++) {
                positions[point][axis] =
                        latinHypercube ? (strata[point] + random.nextDouble()) / pointCount : random.nextDouble();
            }
        }
        return positions;
    }

    public static Map<String, Object> getValuesAt(Map<String, ParameterAxis> axes, double[] position) {
        Map<String, Object> values = new LinkedHashMap<>();
        axes.forEach((name, axis) -> values.put(name, axis.getValueAt(position[values.size()])));
        return values;
    }

    public List<Map<String, Object>> drawSample(Sampling sampling, long seed) {
        boolean latinHypercube = sampling.method()
                .filter(method -> method.parseChoice("method", List.of("latin-hypercube", "random"))
                        .equals("random"))
                .isEmpty();
        Rng random = new Rng(new Fingerprint().add("sample").add(seed).toLong());
        // Sorted by name, so that the sample does not depend on the order in the file.
        Map<String, ParameterAxis> sorted = new TreeMap<>(axes);
        return Stream.of(drawPositions(sampling.size(), axes.size(), latinHypercube, random))
                .map(position -> conditions.removeInactiveParameters(getValuesAt(sorted, position)))
                .distinct()
                .toList();
    }

    /** Returns the Cartesian product of the axes in {@code names}, in which the last parameter varies fastest. */
    private List<Map<String, Object>> buildGrid(Collection<String> names) {
        List<Map<String, Object>> grid = List.of(Map.of());
        for (String name : conditions.sortParametersTopologically(names)) {
            List<Object> levels = getLevels(name);
            List<Map<String, Object>> extendedGrid = new ArrayList<>();
            for (Map<String, Object> point : grid) {
                if (conditions.isActive(name, point)) {
                    for (Object level : levels) {
                        Map<String, Object> extended = new LinkedHashMap<>(point);
                        extended.put(name, level);
                        extendedGrid.add(extended);
                    }
                } else {
                    extendedGrid.add(point);
                }
                if (extendedGrid.size() > MAX_CONFIGURATIONS) {
                    throw getLocation(name)
                            .createError("the grid has more than " + MAX_CONFIGURATIONS + " configurations");
                }
            }
            grid = extendedGrid;
        }
        return grid;
    }

    private List<Object> getLevels(String name) {
        if (axes.get(name) instanceof ParameterAxis.DiscreteAxis listed) {
            return listed.values();
        }
        throw getLocation(name)
                .createError("the range of " + name + " needs 'steps', unless the solver has a 'sample' or is tuned");
    }

    private SourceLocation getLocation(String name) {
        return requireNonNull(entries.get(name)).location();
    }

    private Map<String, List<Object>> parseCondition(String name, Map<String, List<LocatedText>> when) {
        Map<String, List<Object>> parents = new LinkedHashMap<>();
        when.forEach((parent, values) -> {
            SourceLocation location = values.getFirst().location();
            location.getKey().parseChoice("parameter", axes.keySet());
            if (conditions.dependsOn(parent, name)) {
                throw location.createError(name + " depends on itself, through 'when'");
            }
            if (!(axes.get(parent) instanceof ParameterAxis.DiscreteAxis listed)) {
                throw location.createError(name + " cannot depend on a range; list the values of " + parent);
            }
            List<Object> acceptedValues =
                    values.stream().map(item -> parseValue(parent, item)).toList();
            for (Object value : acceptedValues) {
                if (!listed.contains(value)) {
                    throw location.createError(
                            name + " depends on " + parent + "=" + SolverKey.formatValue(value) + ", but "
                                    + parent
                                    + " takes only "
                                    + listed.values().stream()
                                            .map(SolverKey::formatValue)
                                            .collect(joining(", ")));
                }
            }
            parents.put(parent, acceptedValues);
        });
        return parents;
    }

    private static boolean isSameNumber(Object first, Object second) {
        try {
            return new BigDecimal(first.toString()).compareTo(new BigDecimal(second.toString())) == 0;
        } catch (NumberFormatException notNumbers) {
            return false;
        }
    }

    private Object parseScalar(String name, String text) {
        return solver.map(javaSolver ->
                        ParameterSpec.findParameter(javaSolver, name).parse(text))
                .orElseGet(() -> YamlNode.parseScalar(text));
    }

    private ParameterAxis createAxis(String name, AxisEntry entry) {
        if (entry.values().isEmpty()) {
            return createRangeAxis(name, entry);
        }
        entry.location().checkKeys(List.of("values", "when"));
        return new ParameterAxis.DiscreteAxis(entry.values().stream()
                .map(item -> item.parseText(text -> parseScalar(name, text)))
                .distinct()
                .toList());
    }

    private ParameterAxis createRangeAxis(String name, AxisEntry entry) {
        SourceLocation location = entry.location();
        LocatedText from = entry.from().orElseThrow(() -> location.createMissingKeyError("from"));
        LocatedText to = entry.to().orElseThrow(() -> location.createMissingKeyError("to"));
        from.parseText(text -> parseScalar(name, text));
        to.parseText(text -> parseScalar(name, text));
        BigDecimal min = from.parseText(text -> Numbers.parseDecimal("from", text));
        BigDecimal max = to.parseText(text -> Numbers.parseDecimal("to", text));
        boolean logarithmic = entry.scale()
                .filter(scale ->
                        scale.parseChoice("scale", List.of("linear", "log")).equals("log"))
                .isPresent();
        if (min.compareTo(max) >= 0 || (logarithmic && min.signum() <= 0)) {
            throw location.createError(
                    "'from' must be below 'to'" + (logarithmic ? ", and above 0 on a log scale" : ""));
        }
        boolean integral = solver.map(javaSolver ->
                        ParameterSpec.findParameter(javaSolver, name).type() == int.class)
                .orElse((from.text() + to.text()).matches("[-\\d]+"));
        ParameterAxis range = new ParameterAxis.RangeAxis(min, max, logarithmic, 0, integral);
        if (solver.isEmpty()
                && integral
                && max.subtract(min).doubleValue() + 1 < entry.steps().orElse(MIN_INTEGER_VALUE_COUNT)) {
            diagnostics.warn(location + ": " + name + " takes only the integers from " + from.text() + " to "
                    + to.text() + ", since both bounds are integers. For fractions, write 'to: " + to.text() + ".0'");
        }
        return entry.steps()
                .<ParameterAxis>map(steps -> new ParameterAxis.DiscreteAxis(IntStream.range(0, steps)
                        .mapToObj(step -> range.getValueAt(step / (steps - 1.0)))
                        .distinct()
                        .toList()))
                .orElse(range);
    }
}
