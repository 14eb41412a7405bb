package org.cliquebench.process;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Quotes commands for a POSIX shell. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String quoteArgument(String argument) {
        return argument.matches("[\\w./:+-][\\w./:=+-]*") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    public static String formatCommand(List<String> arguments) {
        return arguments.stream().map(ShellQuoting::quoteArgument).collect(joining(" "));
    }
}
