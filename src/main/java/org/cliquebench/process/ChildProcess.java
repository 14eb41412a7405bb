package org.cliquebench.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cliquebench.io.TemporaryDirectory;

/**
 * A child process in its own process group, so that Ctrl-C reaches it only through this JVM. On Linux it is also a
 * child subreaper, so its orphans remain its descendants in any process group or session. The process tree is killed
 * when this JVM exits.
 */
public final class ChildProcess implements AutoCloseable {
    public static final Path SHELL = Path.of("/bin/sh");
    public static final boolean HAS_SHELL = Files.isExecutable(SHELL);

    /** Blocks until the {@link ProcessReaper} has registered the process group. */
    private static final String WAIT_FOR_REAPER = "read -r go || exit\n";

    /** The maximum number of passes in {@link #killTree}, since the root itself may keep forking until it is killed. */
    private static final int MAX_KILL_PASSES = 10;

    /** A lower bound on the time in which process ids wrap around. */
    private static final Duration MIN_PID_CYCLE = Duration.ofMillis(500);
    /** Above this count of new process ids, a scan of all processes is no slower than reading each. */
    private static final int MAX_PIDS_TO_PROBE = 100;

    /** Perl for prctl(PR_SET_CHILD_SUBREAPER, 1), which exec preserves. The system call's number depends on the CPU. */
    private static final String BECOME_SUBREAPER =
            !System.getProperty("os.name").equals("Linux")
                    ? ""
                    : switch (System.getProperty("os.arch")) {
                        case "amd64" -> "syscall 157, 36, 1, 0, 0, 0; ";
                        case "aarch64", "loongarch64", "riscv64" -> "syscall 167, 36, 1, 0, 0, 0; ";
                        case "ppc64", "ppc64le" -> "syscall 171, 36, 1, 0, 0, 0; ";
                        case "arm", "s390x" -> "syscall 172, 36, 1, 0, 0, 0; ";
                        default -> "";
                    };

    /**
     * Starts a process group within this JVM's session, which neither Java nor every shell can do. Linux's autogroups
     * divide the CPU equally among sessions, so under load a program in its own session would get more CPU than this
     * JVM's threads. SIGTTIN and SIGTTOU are ignored, since the group is in the background.
     */
    private static final String NEW_GROUP =
            BECOME_SUBREAPER + "setpgrp; delete $ENV{PERL_BADLANG}; $SIG{TTIN} = $SIG{TTOU} = 'IGNORE'; exec @ARGV";

    /**
     * The command prefix that creates a process group. PERL_BADLANG=0 suppresses the warning about a missing locale.
     */
    private static final List<String> NEW_GROUP_PREFIX = findSystemTool("env")
            .flatMap(env ->
                    findSystemTool("perl").map(perl -> List.of(env, "PERL_BADLANG=0", perl, "-e", NEW_GROUP, "--")))
            .or(() -> findSystemTool("setsid").map(List::of))
            .orElse(List.of());

    private static final TemporaryDirectory TEMPORARY_ROOT = TemporaryDirectory.create();
    private static final ProcessReaper REAPER = new ProcessReaper(TEMPORARY_ROOT.path());
    private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

    private final Process process;
    private final long startNanos = System.nanoTime();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                RUNNING.forEach(ChildProcess::killTree);
                TEMPORARY_ROOT.close();
            }));
        } catch (IllegalStateException exiting) {
            TEMPORARY_ROOT.close();
        }
    }

    private ChildProcess(Process process) {
        this.process = process;
    }

    public static ChildProcess startProcess(ProcessBuilder builder) throws IOException {
        return startProcess(builder, "exec \"$@\"");
    }

    /** Runs {@code script} with the command of {@code builder} as its arguments. Without a shell, runs the command. */
    public static ChildProcess startProcess(ProcessBuilder builder, String script) throws IOException {
        if (HAS_SHELL) {
            builder.command(wrapInProcessGroup(WAIT_FOR_REAPER + script, builder.command()));
        } else {
            // Windows resolves only .exe files by their base names, and does not search the working directory.
            List<String> command = new ArrayList<>(builder.command());
            ProcessResult.findExecutable(
                            command.get(0),
                            builder.directory() == null
                                    ? Path.of("")
                                    : builder.directory().toPath())
                    .ifPresent(file -> command.set(0, file.toString()));
            builder.command(command);
        }
        ChildProcess child = new ChildProcess(builder.start());
        RUNNING.add(child);
        if (HAS_SHELL) {
            try {
                REAPER.registerGroup(child.process.pid());
                child.process.getOutputStream().write('\n');
                child.process.getOutputStream().flush();
            } catch (IOException e) {
                child.close();
                throw e;
            }
        }
        return child;
    }

    /** Creates a temporary directory that is deleted at the latest when this JVM exits. */
    public static TemporaryDirectory createTemporaryDirectory() {
        return TemporaryDirectory.createIn(TEMPORARY_ROOT.path());
    }

    public Process getProcess() {
        return process;
    }

    /** Sends one SIGTERM to each process of its group, and to each of {@code descendants} outside the group. */
    public void sendSigterm(List<ProcessHandle> descendants) throws IOException {
        boolean hasOwnGroup = HAS_SHELL && !NEW_GROUP_PREFIX.isEmpty();
        List<ProcessHandle> outsideGroup = Stream.concat(Stream.of(process.toHandle()), descendants.stream())
                .filter(handle -> !hasOwnGroup || hasLeftGroup(handle))
                .toList();
        if (hasOwnGroup) {
            REAPER.sendSignal("TERM", process.pid());
        }
        outsideGroup.forEach(ProcessHandle::destroy);
    }

    private boolean hasLeftGroup(ProcessHandle descendant) {
        return ProcessStat.readStat(descendant.pid())
                .filter(stat -> stat.group() != process.pid())
                .isPresent();
    }

    /** Kills the process and its descendants. */
    @Override
    public void close() {
        killTree();
        try {
            if (HAS_SHELL) {
                REAPER.killGroup(process.pid());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            RUNNING.remove(this);
        }
    }

    static List<String> wrapInProcessGroup(String script, List<String> arguments) {
        List<String> command = new ArrayList<>(NEW_GROUP_PREFIX);
        command.addAll(List.of(SHELL.toString(), "-c", script, "cliquebench"));
        command.addAll(arguments);
        return command;
    }

    private static Optional<String> findSystemTool(String tool) {
        return Stream.of("/usr/bin/" + tool, "/bin/" + tool)
                .filter(file -> Files.isExecutable(Path.of(file)))
                .findFirst();
    }

    /**
     * Returns false only if {@code process} has no children. A scan of all processes would double the cost of a trivial
     * run. The children of a process that has just started have the ids that follow its own, so only those are read.
     */
    private boolean mayHaveChildren() {
        long lastPid = ProcessStat.readLastPid();
        return System.nanoTime() - startNanos > MIN_PID_CYCLE.toNanos()
                || lastPid < process.pid()
                || lastPid > process.pid() + MAX_PIDS_TO_PROBE
                || LongStream.rangeClosed(process.pid() + 1, lastPid)
                        .anyMatch(pid -> ProcessStat.readStat(pid)
                                .filter(stat -> stat.parent() == process.pid())
                                .isPresent())
                || ProcessStat.readLastPid() != lastPid;
    }

    /**
     * Kills the descendants first and {@code process} last, so that it adopts the processes that are forked during a
     * pass.
     */
    private void killTree() {
        if (process.isAlive()) {
            Set<ProcessHandle> killed = new HashSet<>();
            for (int pass = 0; pass < MAX_KILL_PASSES && mayHaveChildren(); pass++) {
                List<ProcessHandle> descendants = process.descendants().toList();
                descendants.forEach(ProcessHandle::destroyForcibly);
                if (!killed.addAll(descendants)) {
                    break;
                }
            }
            // Process.destroyForcibly would also close the pipes, and lose the output that is still in them.
            process.toHandle().destroyForcibly();
            process.onExit().join();
        }
    }
}
