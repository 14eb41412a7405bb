package org.cliquebench.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.stream.Stream;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.testing.ExternalDependencies;

/** A git repository with a copy of this project's files from the working tree, except the ignored ones. */
final class GitCheckoutFixture {
    /** Modifies the copied working tree before it is committed. */
    interface TreeEditor {
        void apply(Path tree) throws IOException;
    }

    private GitCheckoutFixture() {}

    static Path createRepository(Path tree, TreeEditor edit) throws IOException {
        ExternalDependencies.requireTool("git");
        assumeTrue(Files.exists(Path.of(".git")), "the source is not in a git repository");
        String fileList = runGit(Path.of(""), "ls-files", "-z", "--cached", "--others", "--exclude-standard");
        for (String name : fileList.split("\0")) {
            if (Files.isRegularFile(Path.of(name))) {
                Files.createDirectories(tree.resolve(name).getParent());
                Files.copy(Path.of(name), tree.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        edit.apply(tree);
        runGit(tree, "init");
        // Some tracked files are in ignored directories.
        runGit(tree, "add", "--force", ".");
        commitAllChanges(tree);
        return tree;
    }

    static void commitAllChanges(Path tree) {
        runGit(
                tree,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-am",
                "A copy");
    }

    static String runGit(Path directory, String... arguments) {
        return ToolRunner.runCheckedCommand(
                directory,
                Duration.ofMinutes(1),
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    }
}
