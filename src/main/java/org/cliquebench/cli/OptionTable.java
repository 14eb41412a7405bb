package org.cliquebench.cli;

import java.lang.reflect.Field;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.cliquebench.io.ResourceReader;
import org.jspecify.annotations.Nullable;

/**
 * Binds a simple command line to a command's fields, without picocli. A line is simple if it has only known flags,
 * options with a value and the right number of other arguments, with nothing repeated and no value that starts with a
 * dash. picocli handles all other command lines and all messages. The table is written from picocli's model by
 * {@link OptionTableWriter}, so this class hard-codes no option.
 */
final class OptionTable {
    static final String RESOURCE = "options.tsv";

    /**
     * Each row has a command, a key and a value. This key maps to the command's class name, and {@link #POSITIONS} to
     * its positional argument count.
     */
    static final String CLASS = "class";

    static final String POSITIONS = "positions";

    private final String rows;

    /**
     * In {@code rows}, every other key is an option name or a positional index, and maps to a dot-separated field path.
     */
    OptionTable(String rows) {
        this.rows = "\n" + rows;
    }

    /** Loads the table, which is empty if the classes were compiled without Maven. */
    static OptionTable loadResource() {
        return new OptionTable(
                ResourceReader.readOptionalText(OptionTable.class, RESOURCE).orElse(""));
    }

    /** Returns the command with {@code arguments} bound to its fields, or null if they require picocli. */
    @Nullable
    Subcommand bindArguments(String... arguments) {
        String type = arguments.length == 0 ? null : findValue(arguments[0], CLASS);
        if (type == null) {
            return null;
        }
        try {
            Subcommand command = Class.forName(type)
                    .asSubclass(Subcommand.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return bindFields(command, arguments) ? command : null;
        } catch (InvalidPathException e) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(RESOURCE + " is from another build", e);
        }
    }

    private boolean bindFields(Subcommand command, String[] arguments) throws ReflectiveOperationException {
        Set<String> filled = new HashSet<>();
        int positionalCount = 0;
        int argumentIndex = 1;
        while (argumentIndex < arguments.length) {
            String argument = arguments[argumentIndex++];
            boolean positional = isValue(argument);
            int equalsIndex = positional ? -1 : argument.indexOf('=');
            String key = positional
                    ? Integer.toString(positionalCount++)
                    : equalsIndex < 0 ? argument : argument.substring(0, equalsIndex);
            String path = findValue(arguments[0], key);
            if (path == null || !filled.add(path)) {
                return false;
            }
            FieldReference reference = FieldReference.resolvePath(command, path);
            if (reference.isFlag() && equalsIndex < 0) {
                reference.setValue(true);
                continue;
            }
            String text = positional
                    ? argument
                    : equalsIndex >= 0
                            ? argument.substring(equalsIndex + 1)
                            : argumentIndex < arguments.length ? arguments[argumentIndex++] : "";
            if (reference.isFlag() || !isValue(text)) {
                return false;
            }
            reference.setValue(reference.field().getType() == Path.class ? Path.of(text) : text);
        }
        return Integer.toString(positionalCount).equals(findValue(arguments[0], POSITIONS));
    }

    private static boolean isValue(String argument) {
        return argument.equals("-") || !(argument.isEmpty() || argument.startsWith("-"));
    }

    private @Nullable String findValue(String command, String key) {
        String rowPrefix = "\n" + command + "\t" + key + "\t";
        int rowIndex = command.contains("\t") || key.contains("\t") ? -1 : rows.indexOf(rowPrefix);
        return rowIndex < 0 ? null : rows.substring(rowIndex + rowPrefix.length(), rows.indexOf('\n', rowIndex + 1));
    }

    /** A field of a command, or of one of its mixins. */
    private record FieldReference(Object owner, Field field) {
        static FieldReference resolvePath(Object owner, String path) throws ReflectiveOperationException {
            int dot = path.indexOf('.');
            Field field = owner.getClass().getDeclaredField(dot < 0 ? path : path.substring(0, dot));
            field.setAccessible(true);
            return dot < 0 ? new FieldReference(owner, field) : resolvePath(field.get(owner), path.substring(dot + 1));
        }

        boolean isFlag() {
            return field.getType() == boolean.class;
        }

        void setValue(Object value) throws IllegalAccessException {
            field.set(owner, value);
        }
    }
}
