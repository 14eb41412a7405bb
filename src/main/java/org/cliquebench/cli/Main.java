package org.cliquebench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.run.WorkerMain;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.util.HeapLimit;
import org.cliquebench.util.NativeEncoding;

/** The entry point, which also maps errors to messages and exit codes. */
public final class Main {
    static final int EXIT_SUCCESS = 0;
    static final int EXIT_CHECK_FAILED = 1;
    static final int EXIT_INVALID_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[0].equals(WorkerProtocol.COMMAND)) {
            WorkerMain.serveRequests(List.of(arguments).subList(1, arguments.length));
            return;
        }
        if (arguments.length > 0 && arguments[0].equals("solve")) {
            ClassPreloader.startPreloading();
        }
        // No option has these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(runCommand(createWriter(FileDescriptor.out), createWriter(FileDescriptor.err), arguments));
    }

    static int runCommand(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int exitCode = dispatchCommand(out, err, arguments);
            return out.checkError() ? reportError(err, "cannot write to standard output") : exitCode;
        } catch (OutOfMemoryError e) {
            return reportError(err, "out of memory. " + HeapLimit.formatHeapAdvice());
        } finally {
            err.flush();
        }
    }

    /** Starting picocli takes longer than a short solve, so {@link OptionTable} binds simple command lines. */
    private static int dispatchCommand(PrintWriter out, PrintWriter err, String... arguments) {
        if (arguments.length == 1 && arguments[0].equals("--version")) {
            out.println(formatVersion());
            return EXIT_SUCCESS;
        }
        for (String argument : arguments) {
            Optional<String> unencodable = NativeEncoding.describeEncodingError(argument);
            if (unencodable.isPresent()) {
                return reportError(err, unencodable.get());
            }
        }
        Subcommand command = OptionTable.loadResource().bindArguments(arguments);
        if (command == null) {
            return RootCommand.runCommandLine(out, err, arguments);
        }
        command.setWriters(out, err);
        try {
            return command.call();
        } catch (Exception exception) {
            return reportException(err, exception);
        }
    }

    static String formatVersion() {
        return "cliquebench " + RunEnvironment.getToolVersion();
    }

    /**
     * Prints {@code exception} and returns the exit code. Any exception other than invalid input is a bug, and is
     * printed with its stack trace.
     */
    static int reportException(PrintWriter err, Exception exception) {
        if (exception instanceof InvalidPathException invalid) {
            return reportError(
                    err,
                    NativeEncoding.describeEncodingError(invalid.getInput())
                            .orElse(String.valueOf(invalid.getMessage())));
        }
        if (exception instanceof InputException) {
            return reportError(err, String.valueOf(exception.getMessage()));
        }
        exception.printStackTrace(err);
        return EXIT_CHECK_FAILED;
    }

    static int reportError(PrintWriter err, String message) {
        err.println("cliquebench: " + message);
        return EXIT_INVALID_INPUT;
    }

    private static PrintWriter createWriter(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }
}
