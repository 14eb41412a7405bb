package org.cliquebench.experiment.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Diagnostics;

/** Sizes the JVM heap for a Slurm task's memory limit. */
final class TaskHeapSizer {
    /** The maximum fraction of a task's memory for JVM heaps. The remainder is for the JVM's native memory. */
    private static final double MAX_HEAP_FRACTION = 0.8;

    private static final Pattern HEAP_OPTION =
            Pattern.compile("-(?:Xm[xs]|XX:(?:Max|Initial)HeapSize=)(\\d{1,15})([kKmMgGtT]?)");

    private TaskHeapSizer() {}

    /**
     * Returns the JVM options of a task. An explicit heap size takes precedence, and is an error if it exceeds {@code
     * mebibytes}.
     *
     * @param jvmCount the number of JVMs that the task starts with these options
     */
    static List<String> createJvmOptions(
            List<String> userOptions, Optional<Long> mebibytes, int jvmCount, Diagnostics diagnostics) {
        List<String> options = new ArrayList<>();
        mebibytes.ifPresent(size -> options.add("-Xmx" + (long) (MAX_HEAP_FRACTION * (double) size / jvmCount) + "m"));
        for (String option : userOptions) {
            Matcher heap = HEAP_OPTION.matcher(option);
            if (heap.matches()) {
                int unit = heap.group(2).isEmpty()
                        ? 0
                        : 1 + "KMGT".indexOf(heap.group(2).toUpperCase(Locale.ROOT));
                checkHeapSize(
                        option,
                        Double.parseDouble(heap.group(1)) * Math.pow(1024, unit - 2.0),
                        mebibytes,
                        jvmCount,
                        diagnostics);
            }
            options.add(option);
        }
        return options;
    }

    private static void checkHeapSize(
            String option, double heap, Optional<Long> mebibytes, int jvmCount, Diagnostics diagnostics) {
        String prefix = "JAVA_OPTS has " + option;
        if (mebibytes.isEmpty()) {
            diagnostics.warn(
                    prefix
                            + ", but no memory is requested from Slurm, whose default may be less. Add --slurm-set memory=SIZE");
            return;
        }
        String memory = "a task's memory of " + mebibytes.get() + "M";
        if (heap > mebibytes.get()) {
            throw new InputException(
                    prefix + ", which is more than " + memory + ". Raise Slurm's memory, or leave the option out");
        }
        if (heap * jvmCount > MAX_HEAP_FRACTION * mebibytes.get()) {
            diagnostics.warn(prefix + (jvmCount > 1 ? " for each of " + jvmCount + " JVMs" : "")
                    + ", which leaves too little of " + memory + " for Java itself, so Slurm may kill the task");
        }
    }
}
