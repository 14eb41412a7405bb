package org.cliquebench.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Lists the subcommands. */
final class CommandNames {
    private CommandNames() {}

    /** Returns the leaf commands, such as "solve" and "instances fetch". */
    static List<String> listLeafCommands() {
        return streamDescendants(RootCommand.buildModel())
                .filter(command -> command.getSubcommands().isEmpty())
                .map(command -> command.getCommandSpec().qualifiedName().replaceFirst("^cliquebench ", ""))
                .toList();
    }

    private static Stream<CommandLine> streamDescendants(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().distinct().flatMap(CommandNames::streamDescendants));
    }
}
