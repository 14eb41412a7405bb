package org.cliquebench.io;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Binds YAML to records. Each component is a key; an unknown key is an error with a spelling suggestion; and every
 * error, including one from a record's constructor, names the file and line.
 *
 * <p>A component may be a scalar, an enum (matched by {@code toString}), a type with a static {@code parse(String)}, a
 * record, a sealed interface of records, or an {@code Optional}, {@code List} or {@code Map} of these. An absent key
 * gives {@code false} or an empty container, and is an error for other types. A {@link YamlNode} component is left
 * unbound, and a {@link SourceLocation} component receives the record's location.
 */
public final class YamlBinder {
    private static final Map<Class<?>, Object> EMPTY_VALUES =
            Map.of(Optional.class, Optional.empty(), List.class, List.of(), Map.class, Map.of(), boolean.class, false);

    private YamlBinder() {}

    /** The key of a component, if it differs from the component's name. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Key {
        /** Marks a component that is not read from the file. */
        String NONE = "";

        String value();
    }

    /** The YAML text that is bound if the key is absent. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Default {
        String value();
    }

    /** Makes the absence of a list or map an error. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Required {}

    /** The inclusive range of an integer. For a duration, {@code min} is in milliseconds and {@code max} is unused. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Bounds {
        long min();

        long max() default Long.MAX_VALUE;
    }

    /**
     * The component receives the record's entire node: a mapping if the component is a {@code Map}, and otherwise a scalar
     * or list. It is also a key only if it has a {@link Key}.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Inline {}

    public static <T> T bind(YamlNode node, Class<T> type) {
        return type.cast(bindValue(node, type, null));
    }

    private static Object bindValue(YamlNode node, Type type, @Nullable Bounds bounds) {
        if (type instanceof ParameterizedType container) {
            Type[] arguments = container.getActualTypeArguments();
            if (container.getRawType() == Map.class) {
                Map<Object, Object> map = new LinkedHashMap<>();
                node.getEntries()
                        .values()
                        .forEach(value -> map.put(
                                bindScalar(value.getKey(), "key", (Class<?>) arguments[0], null),
                                bindValue(value, arguments[1], bounds)));
                return Collections.unmodifiableMap(map);
            }
            return container.getRawType() == Optional.class
                    ? Optional.of(bindValue(node, arguments[0], bounds))
                    : node.getItems().stream()
                            .map(item -> bindValue(item, arguments[0], bounds))
                            .toList();
        }
        return switch ((Class<?>) type) {
            case Class<?> target when target == YamlNode.class -> node;
            case Class<?> target when target.isRecord() -> bindRecord(node, target);
            case Class<?> target when target.isInterface() -> bindRecord(node, selectSubtype(node, target));
            case Class<?> target -> bindScalar(node, node.getName(), target, bounds);
        };
    }

    /** Selects the first permitted record that accepts {@code node} inline, or whose first key {@code node} has. */
    private static Class<?> selectSubtype(YamlNode node, Class<?> sealedType) {
        List<Class<?>> subtypes = List.of(sealedType.getPermittedSubclasses());
        for (Class<?> subtype : subtypes) {
            boolean matches = node.isMapping()
                    ? listKeys(subtype).stream()
                            .limit(1)
                            .anyMatch(key -> node.findValue(key).isPresent())
                    : findInlineComponent(node, subtype).isPresent();
            if (matches) {
                return subtype;
            }
        }
        node.getLocation()
                .checkKeys(subtypes.stream()
                        .flatMap(subtype -> listKeys(subtype).stream())
                        .distinct()
                        .toList());
        throw node.getLocation()
                .createMissingKeyError(listKeys(subtypes.getFirst()).getFirst());
    }

    private static Object bindRecord(YamlNode node, Class<?> type) {
        Optional<String> inlineName = findInlineComponent(node, type).map(RecordComponent::getName);
        if (inlineName.isEmpty()) {
            node.getLocation().checkKeys(listKeys(type));
        }
        RecordComponent[] components = type.getRecordComponents();
        Object[] arguments = Stream.of(components)
                .map(component -> bindComponent(
                        node,
                        component,
                        inlineName.isPresent()
                                ? Optional.of(node).filter(_ -> inlineName.get().equals(component.getName()))
                                : findKey(component).flatMap(node::findValue)))
                .toArray();
        return invokeWithErrorLocation(node, () -> {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        });
    }

    private static Object bindComponent(YamlNode parent, RecordComponent component, Optional<YamlNode> value) {
        Class<?> type = component.getType();
        if (type == SourceLocation.class) {
            return parent.getLocation();
        }
        return value.or(() -> Optional.ofNullable(component.getAnnotation(Default.class))
                        .map(annotation -> YamlNode.parse(component.getName(), annotation.value())))
                .map(node -> bindValue(node, component.getGenericType(), component.getAnnotation(Bounds.class)))
                .or(() -> Optional.ofNullable(EMPTY_VALUES.get(type))
                        .filter(_ -> !component.isAnnotationPresent(Required.class)))
                .orElseThrow(() -> parent.getLocation()
                        .createMissingKeyError(findKey(component).orElseThrow()));
    }

    private static Object bindScalar(YamlNode node, String name, Class<?> type, @Nullable Bounds bounds) {
        String text = node.getText();
        long min = bounds == null ? Long.MIN_VALUE : bounds.min();
        long max = bounds == null ? Long.MAX_VALUE : bounds.max();
        return invokeWithErrorLocation(node, () -> switch (type) {
            case Class<?> _ when type == String.class -> text;
            case Class<?> _ when type == boolean.class || type == Boolean.class -> Numbers.parseBoolean(name, text);
            case Class<?> _ when type == long.class || type == Long.class -> Numbers.parseInteger(name, text, min, max);
            case Class<?> _
            when type == int.class || type == Integer.class ->
                (int) Numbers.parseInteger(
                        name,
                        text,
                        /* min= */ Math.max(min, Integer.MIN_VALUE),
                        /* max= */ Math.min(max, Integer.MAX_VALUE));
            case Class<?> _ when type == BigDecimal.class -> Numbers.parseDecimal(name, text);
            case Class<?> _
            when type == Duration.class -> Numbers.parseDuration(name, text, Duration.ofMillis(Math.max(0, min)));
            case Class<?> _
            when Stream.of(type.getMethods())
                    .anyMatch(method -> method.getName().equals("parse")) ->
                type.getMethod("parse", String.class).invoke(null, text);
            default -> MessageFormatter.parseChoice(name, text, List.of(type.getEnumConstants()));
        });
    }

    /**
     * Returns the {@link Inline} component of {@code type} that accepts {@code node}. A record without keys is always
     * inline, so that a node of the wrong kind causes its component's error.
     */
    private static Optional<RecordComponent> findInlineComponent(YamlNode node, Class<?> type) {
        List<RecordComponent> candidates = Stream.of(type.getRecordComponents())
                .filter(component -> component.isAnnotationPresent(Inline.class))
                .toList();
        return candidates.stream()
                .filter(component -> (component.getType() == Map.class) == node.isMapping())
                .findFirst()
                .or(() -> candidates.stream()
                        .findFirst()
                        .filter(_ -> listKeys(type).isEmpty()));
    }

    private static List<String> listKeys(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .flatMap(component -> findKey(component).stream())
                .toList();
    }

    private static Optional<String> findKey(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key != null) {
            return Optional.of(key.value()).filter(name -> !name.equals(Key.NONE));
        }
        return component.getType() == SourceLocation.class || component.isAnnotationPresent(Inline.class)
                ? Optional.empty()
                : Optional.of(component.getName());
    }

    /**
     * Calls {@code action}, and adds the location of {@code node} to any {@link InputException}, whether or not
     * reflection has wrapped it.
     */
    private static Object invokeWithErrorLocation(YamlNode node, Callable<Object> action) {
        try {
            return action.call();
        } catch (Exception e) {
            if ((e instanceof InvocationTargetException ? e.getCause() : e) instanceof InputException error) {
                throw node.addLocation(error);
            }
            throw new IllegalStateException("cannot bind " + node, e);
        }
    }
}
