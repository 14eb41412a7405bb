package org.cliquebench.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A step of the build: writes the {@link OptionTable} from picocli's model. */
final class OptionTableWriter {
    /** The commands that can finish faster than picocli starts. They must not use picocli's parse result. */
    static final List<String> SHORT_COMMANDS = List.of("solve", "cliques", "info", "verify");

    private OptionTableWriter() {}

    /** Writes the table to {@code arguments[0]}, the directory of this package's classes. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], OptionTable.RESOURCE), formatRows());
    }

    static String formatRows() {
        StringBuilder rows = new StringBuilder();
        for (String name : SHORT_COMMANDS) {
            rows.append(formatRows(
                    requireNonNull(RootCommand.buildModel(name).getSubcommands().get(name))
                            .getCommandSpec()));
        }
        return rows.toString();
    }

    /** Throws {@link IllegalStateException} if {@code command} requires picocli even for omitted arguments. */
    static String formatRows(CommandSpec command) {
        if (!command.argGroups().isEmpty()
                || !command.subcommands().isEmpty()
                || command.args().stream()
                        .anyMatch(argument ->
                                argument.defaultValue() != null || argument.required() == argument.isOption())) {
            throw new IllegalStateException(
                    command.name()
                            + " has a group, a subcommand, a defaultValue, a required option or an optional argument, so it needs picocli");
        }
        StringBuilder rows = new StringBuilder();
        rows.append(formatRow(
                command, OptionTable.CLASS, command.userObject().getClass().getName()));
        rows.append(formatRow(
                command, OptionTable.POSITIONS, command.positionalParameters().size()));
        for (PositionalParamSpec position : command.positionalParameters()) {
            findFieldPath(command, position)
                    .ifPresent(path ->
                            rows.append(formatRow(command, position.index().toString(), path)));
        }
        for (OptionSpec option : command.options()) {
            if (!option.inherited() && !option.usageHelp() && !option.versionHelp() && !option.negatable()) {
                findFieldPath(command, option)
                        .ifPresent(path -> rows.append(formatRow(command, option.longestName(), path)));
            }
        }
        return rows.toString();
    }

    private static String formatRow(CommandSpec command, String key, Object value) {
        return command.name() + "\t" + key + "\t" + value + "\n";
    }

    /** Returns the field path of {@code argument}, if picocli would store it without conversion. */
    private static Optional<String> findFieldPath(CommandSpec owner, ArgSpec argument) {
        if (!(argument.userObject() instanceof Field field) || !isStoredVerbatim(argument)) {
            return Optional.empty();
        }
        if (field.getDeclaringClass() == owner.userObject().getClass()) {
            return Optional.of(field.getName());
        }
        return owner.mixinAnnotatedElements().entrySet().stream()
                .flatMap(mixin -> findFieldPath(requireNonNull(owner.mixins().get(mixin.getKey())), argument)
                        .map(rest -> mixin.getValue().getName() + "." + rest)
                        .stream())
                .findFirst();
    }

    private static boolean isStoredVerbatim(ArgSpec argument) {
        boolean flag = argument.type() == boolean.class && Boolean.FALSE.equals(argument.initialValue());
        boolean text = argument.type() == String.class || argument.type() == Path.class;
        return (flag || text)
                && argument.arity().toString().equals(flag ? "0" : "1")
                && argument.converters().length == 0
                && argument.parameterConsumer() == null
                && !argument.interactive();
    }
}
