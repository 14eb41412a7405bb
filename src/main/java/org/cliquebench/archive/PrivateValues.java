package org.cliquebench.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.MachineIdentity;

/** The strings that identify this user and machine, or are secret: names, directories and credentials. */
final class PrivateValues {
    /**
     * The minimum length of a private value. Shorter strings, such as the user name "max", occur in source code by
     * coincidence.
     */
    private static final int MIN_LENGTH = 5;

    private static final Set<String> GENERIC_VALUES =
            Set.of("admin", "build", "builder", "debian", "false", "localhost", "runner", "ubuntu", "worker");
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i).*(passw|secret|token|credential|api_?key|[._]key$|[._]pass$|_proxy$).*");
    private static final List<String> JVM_OPTION_VARIABLES =
            List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS");

    private final List<String> values;
    private final Pattern pattern;

    PrivateValues(List<String> values) {
        this.values = values.stream()
                .filter(value -> value.length() >= MIN_LENGTH
                        && !GENERIC_VALUES.contains(value.toLowerCase(Locale.ROOT))
                        && !value.matches("\\d+"))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        this.pattern = Pattern.compile(
                this.values.isEmpty()
                        ? "(?!)"
                        : this.values.stream().map(Pattern::quote).collect(joining("|", "(?<!\\w)(?:", ")(?!\\w)")));
    }

    /** Collects the private values from this process's environment, system properties and JVM options. */
    static PrivateValues detectProcessValues() {
        Map<String, String> environment = System.getenv();
        List<String> values =
                new ArrayList<>(List.of(System.getProperty("user.name"), System.getProperty("user.home")));
        MachineIdentity.findHostName().ifPresent(host -> values.addAll(List.of(host, host.replaceFirst("\\..*", ""))));
        environment.forEach((name, value) -> {
            if (name.matches("USER|USERNAME|LOGNAME|HOME|HOSTNAME|COMPUTERNAME")
                    || SECRET_NAME.matcher(name).matches()) {
                values.add(value);
            }
        });
        Stream.concat(
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream(),
                        JVM_OPTION_VARIABLES.stream()
                                .flatMap(name -> Stream.of(
                                        environment.getOrDefault(name, "").split("\\s+", -1))))
                .map(option -> option.split("=", 2))
                .filter(parts ->
                        parts.length == 2 && SECRET_NAME.matcher(parts[0]).matches())
                .forEach(parts -> values.add(parts[1]));
        return new PrivateValues(values);
    }

    PrivateValues withDirectory(Path directory) {
        return new PrivateValues(Stream.concat(
                        values.stream(),
                        Stream.of(directory, ArchiveFiles.resolveLinks(directory))
                                .map(Path::toString))
                .toList());
    }

    /**
     * Replaces each private value in {@code text}, except within a file name such as alice.py or alice-solver, since
     * files are not renamed.
     */
    String replaceValues(String text, String replacement) {
        return Pattern.compile("(?<!\\w-)" + pattern.pattern() + "(?![.-]\\w)")
                .matcher(text)
                .replaceAll(replacement);
    }

    /**
     * Replaces each private value in {@code text}, even within a longer name such as the version 25-adhoc.alice.jdk.
     */
    String replaceValuesWithinNames(String text, String replacement) {
        return pattern.matcher(text).replaceAll(replacement);
    }

    /** Searches the bytes of {@code file}, and the entries of a jar or zip file. */
    boolean isAnyValueInFile(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                ZipInputStream entries = new ZipInputStream(Files.newInputStream(file))) {
            boolean found = searchStream(bytes);
            while (!found && entries.getNextEntry() != null) {
                found = searchStream(entries);
            }
            return found;
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** Whether {@code bytes} contains one of {@link #values}. Does not close the stream. */
    private boolean searchStream(InputStream bytes) {
        return new BufferedReader(new InputStreamReader(bytes, UTF_8))
                .lines()
                .anyMatch(line -> values.stream().anyMatch(line::contains)
                        && pattern.matcher(line).find());
    }
}
