package org.cliquebench.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shell process that waits for this JVM to exit, then kills the remaining process groups and their descendants, and
 * deletes their temporary files. A shutdown hook cannot do that after SIGKILL. It also signals process groups, which
 * Java cannot.
 */
final class ProcessReaper {
    /**
     * Each input line has a signal, its target process group or 0, and all live groups. At the end of the input, each
     * descendant of the groups' leaders is stopped as it is found in /proc, so that it cannot fork, and then all are
     * killed.
     */
    private static final String SCRIPT = """
            trap '' HUP INT TERM
            while read -r signal target groups; do
              [ "$target" = 0 ] || kill -s "$signal" -- "-$target"
              left=$groups
            done
            tree=" $left "
            found=$left
            while [ -n "$found" ]; do
              kill -s STOP $found
              found=
              for file in /proc/[0-9]*/stat; do
                read -r stat <"$file" || continue
                pid=${stat%% *}
                fields=${stat##*) ? }
                case $tree in
                  *" $pid "*) ;;
                  *" ${fields%% *} "*) tree="$tree$pid " found="$found $pid" ;;
                esac
              done
            done
            for group in $left; do kill -s KILL -- "-$group"; done
            for pid in $tree; do kill -s KILL "$pid"; done
            rm -rf -- "$1"
            """;

    private final Set<Long> groups = new LinkedHashSet<>();
    private final Path temporaryDirectory;
    private @Nullable Process shell;

    ProcessReaper(Path temporaryDirectory) {
        this.temporaryDirectory = temporaryDirectory;
    }

    synchronized void registerGroup(long group) throws IOException {
        groups.add(group);
        sendSignal("0", 0);
    }

    synchronized void killGroup(long group) throws IOException {
        groups.remove(group);
        sendSignal("KILL", group);
    }

    synchronized void sendSignal(String signal, long group) throws IOException {
        if (shell == null || !shell.isAlive()) {
            shell = new ProcessBuilder(ChildProcess.wrapInProcessGroup(SCRIPT, List.of(temporaryDirectory.toString())))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
        String liveGroups = groups.stream().map(String::valueOf).collect(joining(" "));
        shell.getOutputStream().write((signal + " " + group + " " + liveGroups + "\n").getBytes(UTF_8));
        shell.getOutputStream().flush();
    }
}
