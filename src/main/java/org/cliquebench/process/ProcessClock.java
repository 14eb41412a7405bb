package org.cliquebench.process;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Measures the CPU time of a process, its descendants and its process group, including terminated ones, from Linux's
 * /proc.
 */
public final class ProcessClock {
    public static final boolean AVAILABLE = new File("/proc/self/stat").canRead();
    /** The unit of the times in /proc (USER_HZ), independent of the kernel's tick rate. */
    public static final int TICKS_PER_SECOND = 100;

    private final long root;
    private final boolean countsRoot;
    /**
     * The tracked processes by pid. Parents precede children, so a child that is reaped during a sample is missed once,
     * and never counted twice.
     */
    private final Map<Long, TrackedProcess> members = new LinkedHashMap<>();

    private Set<Long> knownPids = Set.of();
    private long endedOrphanTicks;
    private long ticks;

    private static final class TrackedProcess {
        private ProcessStat stat;
        /**
         * The observed CPU ticks of the process's terminated children. The kernel accumulates them only if the parent
         * calls wait.
         */
        private long endedChildTicks;

        TrackedProcess(ProcessStat stat) {
            this.stat = stat;
        }

        long getTotalTicks() {
            return stat.ownTicks() + Math.max(stat.reapedTicks(), endedChildTicks);
        }
    }

    private ProcessClock(long root, boolean countsRoot) {
        this.root = root;
        this.countsRoot = countsRoot;
        ProcessStat.readStat(root).ifPresent(stat -> members.put(root, new TrackedProcess(stat)));
    }

    public static ProcessClock of(Process process) {
        return new ProcessClock(process.pid(), true);
    }

    /** Returns a clock for the descendants of this JVM. */
    static ProcessClock ofChildren() {
        return new ProcessClock(ProcessHandle.current().pid(), false);
    }

    /** Returns the total CPU time of the tracked processes in seconds. The result is monotonic. */
    public double sampleSeconds() {
        trackNewProcesses();
        List<Long> ended = new ArrayList<>();
        members.forEach((pid, member) ->
                ProcessStat.readStat(pid).ifPresentOrElse(stat -> member.stat = stat, () -> ended.add(pid)));
        ended.reversed().forEach(this::removeProcess);
        long sum = endedOrphanTicks
                + members.values().stream()
                        .mapToLong(TrackedProcess::getTotalTicks)
                        .sum();
        TrackedProcess rootProcess = members.get(root);
        ticks = Math.max(ticks, countsRoot || rootProcess == null ? sum : sum - rootProcess.stat.ownTicks());
        return (double) ticks / TICKS_PER_SECOND;
    }

    private void removeProcess(long pid) {
        Optional.ofNullable(members.remove(pid)).ifPresent(member -> {
            TrackedProcess parent = members.get(member.stat.parent());
            if (parent == null) {
                endedOrphanTicks += member.getTotalTicks();
            } else if (ProcessStat.readStat(member.stat.parent())
                    .filter(stat -> !stat.isZombie())
                    .isPresent()) {
                // If the parent has exited too, either it or the root reaped the process, and has counted its time.
                parent.endedChildTicks += member.getTotalTicks();
            }
        });
    }

    /**
     * Adds new descendants and group members to {@code members}. Reads only the pids that are not in {@code knownPids},
     * since a machine may have thousands.
     */
    private void trackNewProcesses() {
        Set<Long> currentPids = new HashSet<>();
        for (String name : Optional.ofNullable(new File("/proc").list()).orElse(new String[0])) {
            if (Character.isDigit(name.charAt(0))) {
                currentPids.add(Long.valueOf(name));
            }
        }
        Set<Long> newPids = new TreeSet<>(currentPids);
        newPids.removeAll(knownPids);
        knownPids = currentPids;
        Map<Long, ProcessStat> candidates = new LinkedHashMap<>();
        newPids.forEach(pid -> ProcessStat.readStat(pid).ifPresent(stat -> candidates.put(pid, stat)));
        // Ids wrap around, so a child may be listed before its parent.
        int previousCount;
        do {
            previousCount = members.size();
            candidates.forEach((pid, stat) -> {
                boolean orphanInGroup = countsRoot && stat.group() == root && !isInGroup(candidates, stat.parent());
                if (members.containsKey(stat.parent()) || orphanInGroup) {
                    members.putIfAbsent(pid, new TrackedProcess(stat));
                }
            });
        } while (members.size() > previousCount);
    }

    private boolean isInGroup(Map<Long, ProcessStat> candidates, long pid) {
        ProcessStat stat = candidates.get(pid);
        return stat != null && stat.group() == root;
    }
}
