package org.cliquebench.regression.build;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.util.MessageFormatter;

/** A commit of the git repository whose root directory is {@code repository}. */
public record Commit(Path repository, String hash) {
    private static final Duration TIMEOUT = Duration.ofMinutes(30);

    /** Resolves {@code reference} in the repository that contains {@code directory}. */
    public static Commit of(Path directory, String reference) {
        try {
            return new Commit(
                    Path.of(runRevParse(directory, "--show-toplevel")),
                    runRevParse(directory, "--verify", "--end-of-options", reference + "^{commit}"));
        } catch (InputException e) {
            throw e.at("--against: no commit " + MessageFormatter.quoteInput(reference) + " in "
                    + directory.toAbsolutePath());
        }
    }

    public static Optional<Commit> findCommit(Path directory, String reference) {
        try {
            return Optional.of(of(directory, reference));
        } catch (InputException unknownReference) {
            return Optional.empty();
        }
    }

    /** Returns the path of {@code directory} relative to the root of its repository. */
    public static Path getRepositoryPrefix(Path directory) {
        return Path.of(runRevParse(directory, "--show-prefix"));
    }

    /**
     * Extracts the commit's files, with their modes and links, into {@code temporaryDirectory}, and returns their root.
     * The working tree is unchanged.
     */
    public Path extractFiles(TemporaryDirectory temporaryDirectory) {
        Path source = temporaryDirectory.resolve("source").toAbsolutePath();
        for (List<String> command : List.of(
                List.of("git", "read-tree", hash),
                List.of("git", "checkout-index", "--all", "--prefix=" + source + "/"))) {
            ProcessBuilder git = ToolRunner.createProcessBuilder(repository, command);
            git.environment()
                    .put(
                            "GIT_INDEX_FILE",
                            temporaryDirectory.resolve("index").toAbsolutePath().toString());
            ToolRunner.runCheckedCommand(git, TIMEOUT);
        }
        return source;
    }

    private static String runRevParse(Path directory, String... arguments) {
        List<String> command = Stream.concat(Stream.of("git", "rev-parse"), Stream.of(arguments))
                .toList();
        return ToolRunner.runCheckedCommand(directory.toAbsolutePath(), TIMEOUT, command)
                .lines()
                .reduce("", (earlier, last) -> last);
    }
}
