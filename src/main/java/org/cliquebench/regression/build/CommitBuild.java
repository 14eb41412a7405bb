package org.cliquebench.regression.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.compress.archivers.examples.Expander;
import org.cliquebench.base.InputException;
import org.cliquebench.io.OutputFile;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;

/** Builds a commit of the checkout from a {@code git archive}, so the working tree is unchanged. */
public final class CommitBuild {
    private static final Duration TIMEOUT = Duration.ofMinutes(30);

    private CommitBuild() {}

    /** Builds the commit {@code reference} of {@code checkout}, unless its jar is cached in target/against. */
    public static Build of(Path checkout, String reference, Diagnostics diagnostics) {
        String commit = Commit.of(checkout, reference).hash();
        Path jar = checkout.resolve("target/against/" + commit + ".jar").toAbsolutePath();
        if (!Files.exists(jar)) {
            diagnostics.reportProgress("building " + commit);
            buildJar(checkout, commit, jar);
        }
        return new Build(jar.toString(), SolverRegistry.listPlugins(), commit);
    }

    private static void buildJar(Path checkout, String commit, Path jar) {
        try (TemporaryDirectory temporaryDirectory = TemporaryDirectory.create()) {
            Path archive = temporaryDirectory.resolve("source.zip");
            Path source = temporaryDirectory.resolve("source");
            ToolRunner.runCheckedCommand(
                    checkout, TIMEOUT, List.of("git", "archive", "--format=zip", "--output=" + archive, commit));
            new Expander().expand("zip", archive, source);
            ToolRunner.runCheckedCommand(
                    ToolRunner.createMavenBuilder(
                            source, List.of("mvn", "--batch-mode", "--quiet", "-Dlauncher", "package")),
                    TIMEOUT);
            OutputFile.writeFile(jar, out -> Files.copy(source.resolve("target/launcher/build/cliquebench.jar"), out));
        } catch (IOException e) {
            throw InputException.cannot("build", jar, e);
        }
    }
}
