package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.cliquebench.archive.AuditResult;
import org.cliquebench.archive.ResultsAudit;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description =
                "Check the solutions, the statistics and the runs in a results directory or an archive. Exits with 1 on a mismatch.",
        sortOptions = false)
final class AuditCommand extends Subcommand {
    private static final long MEGABYTE = 1_000_000;

    @Parameters(paramLabel = "DIR|FILE.zip", description = "A results directory, or an archive, which may be unpacked.")
    private Path target;

    @Option(
            names = "--replays",
            paramLabel = "N",
            description = "Replay N runs. Default: all, or as many as a minute allows.")
    private @Nullable String replays;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the replay sample. Default: a random one.")
    private @Nullable String seed;

    @Option(
            names = "--run-programs",
            description = "Replay external solvers too. This runs the experiment's commands, with all your rights.")
    private boolean runPrograms;

    @Option(
            names = "--max-megabytes",
            paramLabel = "N",
            description = "Refuse an archive that unpacks to more than N MB. Default: 2000.")
    private String maxMegabytes = "2000";

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        ResultsAudit.Options options = new ResultsAudit.Options(
                Optional.ofNullable(replays)
                        .map(text -> (int) Numbers.parseInteger("--replays", text, 0, Integer.MAX_VALUE)),
                seed == null
                        ? ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE)
                        : Numbers.parseSeed("--seed", seed),
                runPrograms,
                MEGABYTE * Numbers.parseInteger("--max-megabytes", maxMegabytes, 1, Integer.MAX_VALUE));
        AuditResult result = ResultsAudit.auditPath(target, options, libraryOptions.createLibrary(this));
        result.formatLines().forEach(getOut()::println);
        return result.isPassed() ? Main.EXIT_SUCCESS : Main.EXIT_CHECK_FAILED;
    }
}
