package org.cliquebench.experiment.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlNode;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/** The {@code slurm} section of an experiment. Every value is validated, since it is written into a script. */
public record SlurmSettings(
        Optional<LocatedText> partition,
        Optional<LocatedText> account,
        Optional<LocatedText> qos,
        Optional<LocatedText> constraint,
        @Key("time") Optional<LocatedText> timeText,
        Optional<LocatedText> memory,
        @Bounds(min = 1, max = SlurmSettings.MAX_TASKS) Optional<Integer> concurrency,
        @Bounds(min = 1, max = SlurmSettings.MAX_TASKS) Optional<Integer> tasks,
        @Key("options") List<LocatedText> extraOptions) {
    static final int MAX_TASKS = 1_000_000;

    private static final Pattern SLURM_TIME =
            Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,7})(?::(\\d\\d?))?(?::(\\d\\d?))?");
    private static final Pattern MEMORY = Pattern.compile("(?i)([1-9]\\d{0,8}) ?([MGT]?)(?:i?B)?");

    /** Options that the job array depends on, or that have a dedicated key. */
    private static final Pattern RESERVED =
            Pattern.compile("--(array|job-name|comment|wrap|wait|test-only|quiet|mem|mem-per-cpu|time)(=.*)?");

    /** Applies {@code overrides} and appends {@code sbatchOptions}, both from the command line, to the experiment's section. */
    public static SlurmSettings of(
            Optional<ExperimentFile> experiment, Map<String, String> overrides, List<String> sbatchOptions) {
        YamlNode section = experiment.flatMap(ExperimentFile::slurm).orElseGet(() -> YamlNode.of(Map.of()));
        List<String> options = Stream.of(
                        YamlBinder.bind(section, SlurmSettings.class).extraOptions.stream()
                                .map(option -> option.parseText(SlurmSettings::checkOption)),
                        Stream.ofNullable(overrides.get("options")),
                        sbatchOptions.stream())
                .flatMap(Function.identity())
                .toList();
        Map<String, Object> values = new HashMap<>(overrides);
        values.compute("options", (_, _) -> options.isEmpty() ? null : options);
        SlurmSettings settings = YamlBinder.bind(section.withOverrides(YamlNode.of(values)), SlurmSettings.class);
        // Formatting validates every value.
        List<String> _ = settings.toSbatchOptions();
        return settings;
    }

    Optional<Duration> findTimeLimit() {
        return timeText.map(text -> text.parseText(SlurmSettings::parseTime));
    }

    Optional<Long> findMemoryMebibytes() {
        return memory.map(text -> text.parseText(SlurmSettings::parseMemory));
    }

    /** Returns the sbatch options that the job array and the report job share. */
    List<String> toSbatchOptions() {
        List<String> options = new ArrayList<>();
        Stream.of(partition, account, qos, constraint)
                .flatMap(Optional::stream)
                .forEach(value -> options.add(formatOption(value)));
        findTimeLimit()
                .ifPresent(
                        limit -> options.add("--time=" + limit.plusSeconds(59).toMinutes()));
        findMemoryMebibytes().ifPresent(size -> options.add("--mem=" + size + "M"));
        extraOptions.forEach(option -> options.add(option.parseText(SlurmSettings::checkOption)));
        return options;
    }

    private static String formatOption(LocatedText value) {
        String key = value.location().getKey().text();
        if (!value.text().matches("[\\w\\[(][\\w.,:@+&|*\\[\\]()-]*")) {
            throw value.location()
                    .createError(key + " must be one word, not " + MessageFormatter.quoteInput(value.text()));
        }
        return "--" + key + "=" + value.text();
    }

    private static String checkOption(String option) {
        if (!option.matches("--[a-z][a-z-]*(=\\P{Cc}*)?")) {
            throw new InputException("an option for sbatch must have the form --name or --name=value, not "
                    + MessageFormatter.quoteInput(option));
        }
        if (RESERVED.matcher(option).matches()) {
            throw new InputException(option
                    + " cannot be passed on: the keys time, memory, tasks and concurrency configure the job array");
        }
        return option;
    }

    /**
     * Parses {@code text} in one of Slurm's time formats, in which a number alone is minutes, or as a duration with a
     * unit.
     */
    private static Duration parseTime(String text) {
        Matcher parts = SLURM_TIME.matcher(text);
        if (!parts.matches()) {
            return Numbers.parseDuration("time", text, Duration.ofSeconds(1));
        }
        IntToLongFunction part = group -> parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
        Duration time = parts.group(1) != null || parts.group(4) != null
                ? Duration.ofDays(part.applyAsLong(1))
                        .plusHours(part.applyAsLong(2))
                        .plusMinutes(part.applyAsLong(3))
                        .plusSeconds(part.applyAsLong(4))
                : Duration.ofMinutes(part.applyAsLong(2)).plusSeconds(part.applyAsLong(3));
        if (time.isZero()) {
            throw new InputException("time must be above 0; leave it out for the partition's own limit");
        }
        return time;
    }

    private static long parseMemory(String text) {
        Matcher parts = MEMORY.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    "memory must be a size such as 500M or 4G, not " + MessageFormatter.quoteInput(text));
        }
        return Long.parseLong(parts.group(1))
                << (10 * "MGT".indexOf(parts.group(2).toUpperCase(Locale.ROOT)));
    }
}
