package org.cliquebench.experiment.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.process.ToolRunner;

/**
 * An external program under a supervisor shell. The shell is the root of the {@link ChildProcess}, so it adopts the
 * program's orphans, and it outlives the program so that they can still be found and killed. Windows has no such shell.
 */
final class ProgramProcess implements AutoCloseable {
    /**
     * Standard output carries both streams of the program. Standard error carries the supervisor's status lines. After
     * this JVM is killed, {@code read} fails, and {@code sleep} keeps the process tree intact for the reaper.
     */
    private static final String SUPERVISOR_SCRIPT = """
            exec 3>&2 2>/dev/null
            trap 'echo signal >&3' HUP INT TERM
            (exec "$@" </dev/null 2>&1 3>&-)
            code=$?
            trap '' HUP INT PIPE TERM
            exec >&3
            times
            echo "exit $code"
            read -r line || exec sleep 10
            """;

    private static final String EXIT_PREFIX = "exit ";
    private static final Pattern TIMES_LINE = Pattern.compile("(\\d+)m([\\d.,]+)s (\\d+)m([\\d.,]+)s\\s*");

    private final ChildProcess child;
    private final CountDownLatch exited = new CountDownLatch(1);
    private volatile int exitCode;
    private volatile boolean signalled;
    private volatile double reapedCpuSeconds;

    private ProgramProcess(ChildProcess child) {
        this.child = child;
    }

    static ProgramProcess startProgram(Path workingDirectory, List<String> command) throws IOException {
        ProgramProcess program = new ProgramProcess(ChildProcess.startProcess(
                ToolRunner.createProcessBuilder(workingDirectory, command).redirectErrorStream(!ChildProcess.HAS_SHELL),
                SUPERVISOR_SCRIPT));
        if (!ChildProcess.HAS_SHELL) {
            program.getRoot().getOutputStream().close();
        }
        Thread.ofPlatform().daemon().name("program status").start(program::readStatus);
        return program;
    }

    /** Returns the ancestor of all the program's processes. */
    Process getRoot() {
        return child.getProcess();
    }

    /** Returns the program's merged standard output and standard error. */
    InputStream getOutput() {
        return getRoot().getInputStream();
    }

    boolean hasExited() {
        return exited.getCount() == 0;
    }

    boolean waitForExit(long timeoutNanos) throws InterruptedException {
        return exited.await(timeoutNanos, TimeUnit.NANOSECONDS);
    }

    /** Returns the program's exit code. Valid once {@link #hasExited} is true. */
    int getExitCode() {
        return exitCode;
    }

    /** Returns whether the supervisor received SIGHUP, SIGINT or SIGTERM. Valid once {@link #hasExited} is true. */
    boolean wasSignalled() {
        return signalled;
    }

    /** Returns the CPU time of the processes that had been reaped when the program exited, or 0 until then. */
    double getReapedCpuSeconds() {
        return hasExited() ? reapedCpuSeconds : 0;
    }

    /** Sends SIGTERM to the program's process group and to {@code descendants}. */
    void sendSigterm(List<ProcessHandle> descendants) throws IOException {
        child.sendSigterm(descendants);
    }

    /** Kills the program and its descendants. */
    @Override
    public void close() {
        child.close();
    }

    private void readStatus() {
        exitCode = readUntilExit();
        exited.countDown();
    }

    private int readUntilExit() {
        try (BufferedReader status = getRoot().errorReader(ISO_8859_1)) {
            for (String line = status.readLine(); line != null; line = status.readLine()) {
                Matcher times = TIMES_LINE.matcher(line);
                if (times.matches()) {
                    // The first line of 'times' is the shell's own time, and the second is that of its children.
                    reapedCpuSeconds = parseSeconds(times, 1) + parseSeconds(times, 3);
                } else if (line.equals("signal")) {
                    signalled = true;
                } else if (line.startsWith(EXIT_PREFIX)) {
                    return Integer.parseInt(line.substring(EXIT_PREFIX.length()));
                }
            }
        } catch (IOException _) {
            // The supervisor was killed, and its own exit code identifies the signal.
        }
        return getRoot().onExit().join().exitValue();
    }

    private static double parseSeconds(Matcher times, int minutesGroup) {
        return 60 * Double.parseDouble(times.group(minutesGroup))
                + Double.parseDouble(times.group(minutesGroup + 1).replace(',', '.'));
    }
}
