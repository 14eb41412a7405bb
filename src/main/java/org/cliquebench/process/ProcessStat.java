package org.cliquebench.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Fields of Linux's /proc/PID/stat.
 *
 * @param reapedTicks the CPU time of the descendants that the process has waited for
 */
record ProcessStat(boolean isZombie, long parent, long group, long ownTicks, long reapedTicks) {
    /** Returns the process id that the kernel assigned last, or 0 if the system has no /proc. */
    static long readLastPid() {
        try (InputStream in = new FileInputStream("/proc/loadavg")) {
            String line = new String(in.readAllBytes(), ISO_8859_1).strip();
            return Long.parseLong(line.substring(line.lastIndexOf(' ') + 1));
        } catch (IOException | NumberFormatException _) {
            return 0;
        }
    }

    /**
     * Parses the stat file of {@code pid}. Returns empty if the process has been reaped, or if the system has no /proc.
     */
    static Optional<ProcessStat> readStat(long pid) {
        try (InputStream in = new FileInputStream("/proc/" + pid + "/stat")) {
            String line = new String(in.readAllBytes(), ISO_8859_1);
            // The process name may contain any character, so the fields are counted from its closing parenthesis.
            String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", 16);
            // A process that is being reaped has the group -1, and no longer names its parent.
            return fields.length < 16 || fields[2].equals("-1")
                    ? Optional.empty()
                    : Optional.of(new ProcessStat(
                            fields[0].equals("Z"),
                            Long.parseLong(fields[1]),
                            Long.parseLong(fields[2]),
                            Long.parseLong(fields[11]) + Long.parseLong(fields[12]),
                            Long.parseLong(fields[13]) + Long.parseLong(fields[14])));
        } catch (IOException _) {
            return Optional.empty();
        }
    }
}
