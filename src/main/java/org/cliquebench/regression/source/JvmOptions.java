package org.cliquebench.regression.source;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces JVM options to an allowlist, since any other option may hold a secret, a path or a command. */
public final class JvmOptions {
    private static final String REDACTED = "REDACTED";

    /** Options that cliquebench adds itself, and that do not affect a score. */
    private static final Pattern INTERNAL = Pattern.compile(String.join(
            "|",
            "-Dcliquebench\\.(home|terminal)=.*",
            "-Xlog:(disable|([\\w*+]+=(off|error),?)+:stderr)",
            "-XX:(\\+UnlockDiagnosticVMOptions|\\+AutoCreateSharedArchive|ArchiveRelocationMode=0|SharedArchiveFile=.*)",
            "--sun-misc-unsafe-memory-access=allow"));

    /** Options whose syntax admits only a boolean flag, a number or a name that the JDK defines. */
    private static final Pattern ALLOWED = Pattern.compile(String.join(
            "|",
            "-XX:[+-]\\w+",
            "-XX:\\w+=\\d+(\\.\\d+)?[kKmMgGtT]?",
            "-X(mx|ms|mn|ss)\\d+[kKmMgGtT]?",
            "-X(int|comp|mixed|batch|noclassgc|share:(on|off|auto)|check:jni)",
            "-(server|client|ea|da|esa|dsa|enableassertions|disableassertions|-enable-preview)",
            "--add-modules=jdk\\.incubator\\.vector",
            "-D(java|jdk|sun|jmh)\\.[\\w.]+=(true|false)",
            "-D(java\\.util\\.concurrent\\.ForkJoinPool|jdk\\.virtualThreadScheduler|jdk\\.incubator\\.vector)\\.[\\w.]+=\\d+",
            "-Djmh\\.(executor=(PLATFORM|VIRTUAL|FJP|CUSTOM)|blackhole\\.mode=(COMPILER|FULL|FULL_DONTINLINE))"));

    /**
     * The prefix that is kept of an option that does not match {@link #ALLOWED}. A property's name is free text too, so
     * it is not kept.
     */
    private static final Pattern PREFIX =
            Pattern.compile("-D|-XX:\\w+=|-(javaagent|agentlib|agentpath|Xlog|Xloggc|Xbootclasspath/a):|--[a-z-]+=");

    private JvmOptions() {}

    /**
     * Omits the {@code options} that match {@link #INTERNAL}, and redacts those that do not match {@link #ALLOWED}.
     * Idempotent.
     */
    public static List<String> redactOptions(Collection<String> options) {
        return removeInternalOptions(options).stream()
                .map(JvmOptions::redactOption)
                .toList();
    }

    static List<String> removeInternalOptions(Collection<String> options) {
        return options.stream().filter(INTERNAL.asMatchPredicate().negate()).toList();
    }

    private static String redactOption(String option) {
        if (ALLOWED.matcher(option).matches()) {
            return option;
        }
        Matcher prefix = PREFIX.matcher(option);
        return (prefix.lookingAt() ? prefix.group() : "") + REDACTED;
    }
}
