package org.cliquebench.solver;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/**
 * The metadata of a solver parameter, for help output, validation and sweeps.
 *
 * @param constants the enum constants, if {@code type} is an enum or a set of enum constants
 */
public record ParameterSpec(String name, Class<?> type, Parameter declaration, List<Object> constants) {
    private static final String EMPTY_SET = "none";
    private static final Map<Class<?>, List<ParameterSpec>> BY_PARAMETER_TYPE = new ConcurrentHashMap<>();

    public static List<ParameterSpec> of(Solver<?> solver) {
        return BY_PARAMETER_TYPE.computeIfAbsent(
                solver.parameterType(),
                type -> Stream.of(type.getRecordComponents())
                        .map(component -> of(solver, component))
                        .toList());
    }

    private static ParameterSpec of(Solver<?> solver, RecordComponent component) {
        Parameter declaration = component.getAnnotation(Parameter.class);
        Type element = component.getType() == Set.class && component.getGenericType() instanceof ParameterizedType set
                ? set.getActualTypeArguments()[0]
                : component.getType();
        List<Object> constants = element instanceof Class<?> elementClass && elementClass.isEnum()
                ? List.of((Object[]) elementClass.getEnumConstants())
                : List.of();
        if (declaration == null
                || (constants.isEmpty()
                        && !List.of(int.class, double.class, boolean.class).contains(component.getType()))) {
            throw new InputException(solver.name() + ": " + component.getName()
                    + " must be an int, a double, a boolean or an enum, with @Parameter");
        }
        return new ParameterSpec(component.getName(), component.getType(), declaration, constants);
    }

    public static ParameterSpec findParameter(Solver<?> solver, String name) {
        List<ParameterSpec> specs = of(solver);
        return specs.stream()
                .filter(spec -> spec.name.equals(name))
                .findFirst()
                .orElseThrow(() -> MessageFormatter.createUnknownNameException(
                        solver.name() + " parameter",
                        name,
                        specs.stream().map(ParameterSpec::name).toList()));
    }

    /**
     * Parses {@code text} to a Boolean, a canonical BigDecimal, an enum constant's name, or a set's names joined by +.
     */
    public Object parse(String text) {
        if (type.isEnum()) {
            return MessageFormatter.parseChoice(name, text.toLowerCase(Locale.ROOT), listCategories());
        }
        if (type == Set.class) {
            if (text.equals(EMPTY_SET)) {
                return EMPTY_SET;
            }
            List<String> selected = Stream.of(text.strip().split("\\s*[+,]\\s*", -1))
                    .filter(token -> !token.equals(EMPTY_SET))
                    .map(token -> MessageFormatter.parseChoice(name, token, listCategories()))
                    .toList();
            return selected.isEmpty()
                    ? EMPTY_SET
                    : listCategories().stream().filter(selected::contains).collect(joining("+"));
        }
        if (type == boolean.class) {
            return Numbers.parseBoolean(name, text);
        }
        return type == int.class
                ? BigDecimal.valueOf(
                        Numbers.parseInteger(name, text, (long) declaration.min(), (long) declaration.max()))
                : Numbers.parseDecimal(name, text, declaration.min(), declaration.max());
    }

    /** Returns the names of {@code constants}: in lower case for an enum, and their {@code toString()} for a set. */
    public List<String> listCategories() {
        return constants.stream()
                .map(constant ->
                        type.isEnum() ? ((Enum<?>) constant).name().toLowerCase(Locale.ROOT) : constant.toString())
                .toList();
    }

    public String describeRange() {
        if (type.isEnum()) {
            return String.join(", ", listCategories());
        }
        if (type == Set.class) {
            return EMPTY_SET + ", or names joined by +";
        }
        return type == boolean.class
                ? "true, false"
                : (type == int.class ? "integer, " : "") + Numbers.formatPlainDecimal(declaration.min()) + " to "
                        + Numbers.formatPlainDecimal(declaration.max());
    }

    Object toArgument(Object value) {
        if (value instanceof String names) {
            List<Object> selected = new ArrayList<>();
            if (type.isEnum() || !names.equals(EMPTY_SET)) {
                for (String constantName : names.split("\\+", -1)) {
                    selected.add(constants.get(listCategories().indexOf(constantName)));
                }
            }
            return type.isEnum() ? selected.get(0) : Set.copyOf(selected);
        }
        if (!(value instanceof BigDecimal number)) {
            return value;
        }
        return type == int.class ? (Object) number.intValueExact() : (Object) number.doubleValue();
    }
}
