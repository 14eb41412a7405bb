package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests the launcher, the README and the tutorial in a fresh clone, which they share because builds are slow. */
@Timeout(400)
class CloneIT {
    private static final String TABU = "src/main/java/org/cliquebench/solver/local/TabuParameters.java";

    @TempDir
    private Path directory;

    @Test
    void launcherBuildsOnceAndDocumentedCommandsSucceed() throws Exception {
        ExternalDependencies.requireTool("mvn");
        // The commit has a worse forceProbability than the working tree, so the README's gate detects a change.
        Path origin = GitCheckoutFixture.createRepository(
                directory.resolve("origin"),
                tree -> Files.writeString(
                        tree.resolve(TABU),
                        Files.readString(Path.of(TABU)).replace("value = \"0.001\"", "value = \"0.3\"")));
        GitCheckoutFixture.runGit(directory, "clone", origin.toUri().toString(), "a checkout");
        Path home = directory.resolve("a checkout");
        Files.copy(Path.of(TABU), home.resolve(TABU), StandardCopyOption.REPLACE_EXISTING);
        String link = Files.createSymbolicLink(directory.resolve("link"), Path.of("a checkout/cliquebench"))
                .toString();

        ProcessBuilder noLocks = new ProcessBuilder(link, "info", "keller4", "--json").directory(directory.toFile());
        Files.createSymbolicLink(directory.resolve("flock"), ExternalDependencies.requireTool("false"));
        noLocks.environment().compute("PATH", (name, path) -> directory + File.pathSeparator + path);
        CommandResult first = CommandResult.of(noLocks);
        assertThat(first.err()).contains("building");
        assertThat(first.parseJson().get("vertices").asInt()).isEqualTo(171);

        runDocumentedCommands(home);
        assertThat(home.resolve(TABU)).hasSameTextualContentAs(Path.of(TABU));

        Files.writeString(home.resolve("pom.xml"), "broken");
        CommandResult stale = CommandResult.of(new ProcessBuilder(link, "--version"));
        assertThat(stale.err()).contains("the build failed");
        assertThat(stale.out()).isEmpty();
        Files.setLastModifiedTime(home.resolve("pom.xml"), FileTime.fromMillis(0));
        assertThat(CommandResult.of(new ProcessBuilder(link, "--version")).err())
                .isEmpty();
        GitCheckoutFixture.commitAllChanges(home);
        assertThat(CommandResult.of(new ProcessBuilder(link, "--version")).err())
                .as("the jar names the earlier commit")
                .contains("building");
    }

    /**
     * Runs the README and tutorial commands in {@code home}. A loopback mirror serves downloads from
     * ../shared/instances. If that directory is missing, the fetch command is skipped.
     */
    private static void runDocumentedCommands(Path home) throws Exception {
        Path graphs = Path.of("../shared/instances");
        HttpServer mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/", exchange -> {
            try (exchange) {
                Path file = Path.of(graphs + exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(
                        Files.isRegularFile(file) ? 200 : 404, Files.isRegularFile(file) ? Files.size(file) : -1);
                if (Files.isRegularFile(file)) {
                    Files.copy(file, exchange.getResponseBody());
                }
            }
        });
        mirror.start();
        try {
            DocumentationRunner manual = new DocumentationRunner(
                    home,
                    Map.of(
                            "CLIQUEBENCH_MIRROR",
                            "http://127.0.0.1:" + mirror.getAddress().getPort(),
                            "CLIQUEBENCH_INSTANCES",
                            ""),
                    command -> command.contains(" --fetch") && !Files.exists(graphs));
            assertThat(manual.runPage(Path.of("README.md")))
                    .contains("CHANGED: tabu")
                    .containsPattern("tabu .* improvement")
                    .doesNotContain("building the jar");
            manual.runSection(Path.of("docs/tutorial.md"), "In Java");
        } finally {
            mirror.stop(0);
        }
        assertThat(Stream.of(
                                "plots/quickstart/response-hga-mutationRate.png",
                                "plots/study/response-greedy-draws.png",
                                "results/study/tables/paper.tex")
                        .map(home::resolve))
                .allMatch(Files::exists);
    }
}
