package org.cliquebench.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.MessageFormatter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The picocli model of all commands, with their help and usage errors. */
@Command(
        name = "cliquebench",
        description = "Solves maximum clique problems, sweeps solvers' parameters and reports the statistics.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = RootCommand.VersionProvider.class,
        footer = "%nExit codes: 0 done; 1 a check failed; 2 bad input or usage.")
final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CliquesCommand.class,
            InfoCommand.class,
            VerifyCommand.class,
            SolversCommand.class,
            InstancesCommand.class,
            InitCommand.class,
            RunCommand.class,
            StatusCommand.class,
            ReportCommand.class,
            PackCommand.class,
            AuditCommand.class,
            TuneCommand.class,
            ReproduceCommand.class,
            BenchCommand.class,
            CompareCommand.class,
            HistoryCommand.class,
            ExportCommand.class,
            CompletionCommand.class);

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Add the solvers of this jar.")
    private List<Path> plugins = new ArrayList<>();

    private RootCommand() {}

    static int runCommandLine(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commandLine = buildModel(arguments)
                .setOut(out)
                .setErr(err)
                .setExecutionStrategy(RootCommand::executeCommand)
                .setParameterExceptionHandler((exception, rawArguments) -> reportUsageError(exception))
                .setExecutionExceptionHandler((exception, command, parsed) -> Main.reportException(err, exception));
        Optional.ofNullable(commandLine.getSubcommands().get("bench"))
                .ifPresent(bench -> bench.setUnmatchedOptionsArePositionalParams(true));
        return commandLine.execute(arguments);
    }

    private static int executeCommand(CommandLine.ParseResult parsed) {
        CommandLine root = parsed.commandSpec().commandLine();
        try {
            root.<RootCommand>getCommand().plugins.forEach(SolverRegistry::loadPlugin);
        } catch (InputException e) {
            return Main.reportError(root.getErr(), String.valueOf(e.getMessage()));
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /**
     * Builds only the subcommand that {@code arguments} name, if any, since building all takes longer than a short
     * solve.
     */
    static CommandLine buildModel(String... arguments) {
        List<Class<?>> namedCommands = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && requireNonNull(type.getAnnotation(Command.class))
                                .name()
                                .equals(arguments[0]))
                .limit(1)
                .toList();
        CommandLine commandLine = new CommandLine(new RootCommand());
        (namedCommands.isEmpty() ? COMMANDS : namedCommands).forEach(commandLine::addSubcommand);
        return commandLine.setExpandAtFiles(false);
    }

    private static int reportUsageError(CommandLine.ParameterException exception) {
        CommandLine command = exception.getCommandLine();
        String message = String.valueOf(exception.getMessage());
        if (exception instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String unmatchedArgument = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                message = MessageFormatter.createUnknownNameException("option", unmatchedArgument, options)
                        .getMessage();
            } else if (!command.getSubcommands().isEmpty()) {
                message = MessageFormatter.createUnknownNameException(
                                "command",
                                unmatchedArgument,
                                command.getSubcommands().keySet())
                        .getMessage();
            }
        } else if (!command.getSubcommands().isEmpty()) {
            command.usage(command.getErr());
            return Main.EXIT_INVALID_INPUT;
        }
        return Main.reportError(
                command.getErr(), message + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Main.formatVersion()};
        }
    }
}
