package org.cliquebench.instance.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.cliquebench.base.InputException;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@link InstanceFetcher} against {@link #server}. All connections are on loopback. */
class InstanceFetcherTest {
    private static final byte[] FILE = "p edge 2 1\ne 1 2\n".getBytes(UTF_8);

    @TempDir
    private Path directory;

    private HttpServer server;
    private final Deque<String> script = new ConcurrentLinkedDeque<>();
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final List<String> progress = new ArrayList<>();
    private final Diagnostics diagnostics = new Diagnostics() {
        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }

        @Override
        public void reportProgress(String message) {
            progress.add(message);
        }
    };

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::handleRequest);
        server.start();
        files.put("/tiny/edge.clq", FILE);
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource({"ok,", "redirect,", "429,HTTP 429", "503,HTTP 503", "cut,Premature end", "stall,timed out"})
    void fetchRetriesAfterTransientFailure(String first, String reported) throws IOException {
        script.add(first);

        assertThat(fetchEntry(createEntry())).startsWith("saved");
        assertThat(directory.resolve("out/tiny/edge.clq")).hasBinaryContent(FILE);
        assertThat(String.join("", progress)).contains(reported == null ? "" : reported);
        files.clear();
        assertThat(fetchEntry(createEntry())).startsWith("already");
    }

    @ParameterizedTest
    @CsvSource({
        "404,HTTP 404",
        "403,HTTP 403",
        "429,after 4 attempts",
        "cut,after 4 attempts",
        "redirect,redirects",
        "other,checksum"
    })
    void fetchLeavesNoFileOnFailure(String always, String message) throws IOException {
        script.addAll(Collections.nCopies(20, always));
        CatalogueEntry entry = createEntry();

        assertThatThrownBy(() -> fetchEntry(entry))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void fetchExtractsAndComplementsArchivedGraph() throws IOException {
        Graph graph = GraphFiles.readGraph(
                ExternalDependencies.requireSharedFile("instances/bhoslib/frb30-15-2.clq.b"), Diagnostics.NONE);
        GraphFiles.writeGraph(graph.complement(), directory.resolve("mis"));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(archive))) {
            for (String name : List.of("mis/frb30-15-1.mis", "mis/frb30-15-2.mis")) {
                tar.putArchiveEntry(new TarArchiveEntry(directory.resolve("mis"), name));
                Files.copy(directory.resolve("mis"), tar);
                tar.closeArchiveEntry();
            }
        }
        files.put(
                "/"
                        + InstanceCatalogue.findEntry("frb30-15-2")
                                .orElseThrow()
                                .getOriginPath()
                                .orElseThrow(),
                archive.toByteArray());

        CommandResult finished = InProcessCli.runCommand(
                "instances",
                "fetch",
                "frb30-15-1",
                "frb30-15-2",
                "--mirror",
                getServerUrl(),
                "--out",
                directory.resolve("out"));

        assertThat(finished.exitCode()).isEqualTo(1);
        assertThat(finished.err()).contains("frb30-15-1: its edges do not have the catalogue's checksum");
        assertThat(directory.resolve("out/bhoslib").toFile().list()).containsExactly("frb30-15-2.clq.b");
    }

    /** The origin files of C1000.9 and C2000.9 contain the complements, with p as the type of each edge line. */
    @Test
    void fetchParsesOriginFormatOfLargeRandomGraphs() throws IOException {
        for (String name : List.of("C1000.9", "C2000.9")) {
            GraphFiles.writeGraph(
                    GraphFiles.readGraph(
                                    ExternalDependencies.requireSharedFile("instances/dimacs/" + name + ".clq.b"),
                                    Diagnostics.NONE)
                            .complement(),
                    directory.resolve("text"));
            files.put(
                    "/"
                            + InstanceCatalogue.findEntry(name)
                                    .orElseThrow()
                                    .getOriginPath()
                                    .orElseThrow(),
                    Files.readString(directory.resolve("text"))
                            .replace("p edge", "p col")
                            .replace("\ne ", "\np ")
                            .getBytes(UTF_8));
        }

        assertThat(InProcessCli.runCommand(
                                "instances",
                                "fetch",
                                "C1000.9",
                                "C2000.9",
                                "--mirror",
                                getServerUrl(),
                                "--out",
                                directory.resolve("out"))
                        .exitCode())
                .isZero();
        assertThat(InProcessCli.runCommand("info", "C2000.9", "--instances", directory.resolve("out"))
                        .out())
                .contains("bestKnown: 80");
    }

    @Test
    void fetchReportsUrlOfUnreadableFile() {
        files.put("/dimacs/C1000.9.clq.b", "<html>".getBytes(UTF_8));

        assertThat(InProcessCli.runCommand(
                                "instances", "fetch", "C1000.9", "--mirror", getServerUrl(), "--out", directory)
                        .err())
                .contains(getServerUrl() + "/dimacs/C1000.9.clq.b: not a graph");
    }

    /** The checksum is the output of {@code git hash-object} for {@link #FILE}. */
    @Test
    void fetchAcceptsGitBlobChecksum() {
        assertThat(fetchEntry(CatalogueEntry.parse(List.of(
                        "edge",
                        "tiny",
                        "2",
                        "1",
                        "-",
                        "-",
                        "file",
                        "a/b",
                        "c",
                        "d/e.clq",
                        "git:55ab74b6fc313017d2fb54705b8db6ab4f5dbef0"))))
                .startsWith("saved");
    }

    /** The test server acts as the proxy, so the .invalid host name is never resolved. */
    @Test
    void fetchUsesProxyFromEnvironment() throws IOException {
        try (InstanceFetcher fetcher = new InstanceFetcher(
                directory.resolve("out"),
                Optional.of("http://graphs.invalid"),
                Duration.ofSeconds(1),
                Map.of("HTTP_PROXY", getServerUrl(), "no_proxy", "other.invalid"),
                diagnostics)) {
            assertThat(fetcher.fetchInstance(createEntry())).startsWith("saved");
        }
    }

    @Test
    void fetchOmitsMirrorPasswordFromOutput() {
        CommandResult finished = InProcessCli.runCommand(
                "instances",
                "fetch",
                "C1000.9",
                "--mirror",
                getServerUrl().replace("//", "//ada:secret@"),
                "--out",
                directory);

        assertThat(finished.err())
                .contains("login in the mirror's address is not used", getServerUrl() + "/dimacs/")
                .doesNotContain("secret");
    }

    @Test
    void fetchCopiesFromMirrorDirectory() {
        CommandResult finished = InProcessCli.runCommand(
                "instances",
                "fetch",
                "sparse",
                "kidney-063",
                "C1000.9",
                "codes",
                "--mirror",
                ExternalDependencies.requireSharedFile("instances"),
                "--out",
                directory);

        assertThat(finished.exitCode()).as(finished.err()).isZero();
        assertThat(InProcessCli.runCommand("info", "kidney-063", "--instances", directory)
                        .out())
                .contains("bestKnown:");
        assertThat(directory.resolve("sparse").toFile().list()).hasSize(12).contains("ca-HepPh.txt.gz");
    }

    private CatalogueEntry createEntry() throws IOException {
        String sha = Fingerprint.computeSha256(Files.write(directory.resolve("reference"), FILE));
        return CatalogueEntry.parse(List.of("edge", "tiny", "2", "1", "-", "-", "file", "a/b", "c", "d/e.clq", sha));
    }

    private String fetchEntry(CatalogueEntry entry) {
        try (InstanceFetcher fetcher = new InstanceFetcher(
                directory.resolve("out"), Optional.of(getServerUrl()), Duration.ofSeconds(1), Map.of(), diagnostics)) {
            return fetcher.fetchInstance(entry);
        }
    }

    private String getServerUrl() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void handleRequest(HttpExchange exchange) throws IOException {
        String step = requireNonNullElse(script.poll(), "ok");
        byte[] body = step.equals("other")
                ? new byte[9]
                : files.get(exchange.getRequestURI().getPath());
        exchange.getResponseHeaders().add("Location", exchange.getRequestURI().getPath());
        exchange.getResponseHeaders().add("Retry-After", "0");
        if (step.equals("stall")) {
            return;
        }
        try (exchange) {
            if (step.matches("\\d+|redirect") || body == null) {
                exchange.sendResponseHeaders(
                        step.equals("redirect") ? 302 : body == null ? 404 : Integer.parseInt(step), -1);
            } else {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body, 0, step.equals("cut") ? 5 : body.length);
                exchange.getResponseBody().flush();
            }
        }
    }
}
