package org.cliquebench.instance.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.function.IOConsumer;
import org.cliquebench.base.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One loopback socket acts as both the proxy and the origin server. It forwards nothing. */
class ProxyServerTest {
    @TempDir
    private Path directory;

    private ServerSocket server;
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    @BeforeEach
    void startServer() throws IOException {
        server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    }

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "socks5://ada:secret@, ada secret",
        "SOCKS5H://a%3Ada:s%40+%C3%A4@, a:da s@+ä",
        "socks5://ada@lab:12/3#@:4@, ada@lab 12/3#@:4"
    })
    void downloadSendsCredentialsToSocksProxy(String proxy, String login) {
        serveConnections(socket -> handleSocksRequest(socket, login, "200 OK"));
        Authenticator before = Authenticator.getDefault();

        assertThat(downloadFile(proxy, "http")).hasContent("graph");
        assertThat(logins).containsExactly(login);
        assertThat(Authenticator.getDefault()).isSameAs(before);
    }

    @Test
    void downloadWithholdsSocksCredentialsFromServer() {
        serveConnections(socket ->
                handleSocksRequest(socket, "ada secret", "401 No\r\nWWW-Authenticate: Basic realm=\"graphs\""));

        assertThatThrownBy(() -> downloadFile("socks5://ada:secret@", "http")).hasMessageContaining("HTTP 401");
        assertThat(requests).isNotEmpty().noneMatch(line -> line.matches("(?i).*authorization.*"));
    }

    @Test
    void downloadDoesNotRetryRejectedSocksLogin() {
        serveConnections(socket -> handleSocksRequest(socket, "ada other", "200 OK"));

        assertThatThrownBy(() -> downloadFile("socks5://ada:secret@", "https"))
                .hasMessage("the proxy of ALL_PROXY refused the login");
        assertThat(logins).hasSize(1);
    }

    @Test
    void downloadSendsCredentialsToHttpProxy() {
        serveConnections(socket -> handleHttpRequest(socket, "ada:s@cret"));

        assertThat(downloadFile("ada:s%40cret@", "http")).hasContent("graph");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void downloadDoesNotRetryRejectedHttpLogin(String scheme) {
        serveConnections(socket -> handleHttpRequest(socket, "ada:other"));

        assertThatThrownBy(() -> downloadFile("http://ada:secret@", scheme))
                .hasMessage("the proxy of ALL_PROXY refused the login");
        assertThat(logins).containsExactly("ada:secret");
        assertThatThrownBy(() -> downloadFile("http://", scheme)).hasMessageContaining("requires a login");
    }

    @Test
    void downloadKeepsProxyLoginAcrossRetryAndRedirect() {
        Iterator<String> statuses =
                List.of("503 Busy", "302 Found\r\nLocation: /moved", "200 OK").iterator();
        serveConnections(socket -> sendResponse(
                socket,
                readHeaders(socket).stream().anyMatch(line -> line.startsWith("Proxy-Authorization"))
                        ? statuses.next()
                        : "407 No\r\nProxy-Authenticate: Basic realm=\"lab\""));

        assertThat(downloadFile("ada:secret@", "http")).hasContent("graph");
    }

    @Test
    void downloadReportsProxyVariableOnDisconnect() {
        serveConnections(this::readHeaders);

        assertThatThrownBy(() -> downloadFile("http://ada:secret@", "http"))
                .hasMessageContaining("through the proxy of ALL_PROXY")
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "https://ada:secret@127.0.0.1, TLS to a proxy is not supported",
        "HTTPS://127.0.0.1, TLS to a proxy is not supported",
        "ftp://ada:secret@127.0.0.1, must be a URL",
        "http://ada:secret@127.0.0.1:99999, must be a URL",
        "http://ada:secret@, must be a URL",
        "http://ada:secret%@127.0.0.1, %25"
    })
    void selectProxyRejectsInvalidUrlWithoutQuotingIt(String proxy, String message) {
        Map<String, String> environment = Map.of("HTTPS_PROXY", proxy, "NO_PROXY", "near.invalid");

        assertThatThrownBy(() -> ProxyServer.selectProxy(environment, URI.create("https://far.invalid/")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("HTTPS_PROXY", message)
                .hasMessageNotContaining("secret")
                .hasNoCause();
        assertThat(ProxyServer.selectProxy(environment, URI.create("https://near.invalid/")))
                .isEmpty();
        assertThat(ProxyServer.selectProxy(environment, URI.create("http://far.invalid/")))
                .isEmpty();
    }

    private Path downloadFile(String beforeHost, String scheme) {
        String authority = "127.0.0.1:" + server.getLocalPort();
        ProxyServer proxy = ProxyServer.parse("ALL_PROXY", beforeHost + authority);
        Path file = directory.resolve("file");
        new HttpDownloader(Duration.ofSeconds(3), address -> Optional.of(proxy), line -> {})
                .downloadToFile(URI.create(scheme + "://" + authority + "/graph"), file);
        return file;
    }

    private void serveConnections(IOConsumer<Socket> handler) {
        Thread thread = new Thread(() -> {
            while (!server.isClosed()) {
                try (Socket socket = server.accept()) {
                    handler.accept(socket);
                } catch (IOException disconnected) {
                    // The client closed the connection. Only the client's behaviour is asserted.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    /** Serves a SOCKS 5 request for an IPv4 address on {@code socket}, and accepts only {@code expectedLogin}. */
    private void handleSocksRequest(Socket socket, String expectedLogin, String status) throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        OutputStream out = socket.getOutputStream();
        in.skipNBytes(1);
        in.skipNBytes(in.readUnsignedByte());
        out.write(new byte[] {5, 2});
        in.skipNBytes(1);
        String login = new String(in.readNBytes(in.readUnsignedByte()), UTF_8) + " "
                + new String(in.readNBytes(in.readUnsignedByte()), UTF_8);
        logins.add(login);
        out.write(new byte[] {1, (byte) (login.equals(expectedLogin) ? 0 : 1)});
        in.skipNBytes(10);
        out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
        readHeaders(socket);
        sendResponse(socket, status);
    }

    private void handleHttpRequest(Socket socket, String expectedLogin) throws IOException {
        String field = "Proxy-Authorization: Basic ";
        List<String> receivedLogins = readHeaders(socket).stream()
                .filter(line -> line.regionMatches(true, 0, field, 0, field.length()))
                .map(line -> new String(Base64.getDecoder().decode(line.substring(field.length())), UTF_8))
                .toList();
        logins.addAll(receivedLogins);
        sendResponse(
                socket,
                receivedLogins.contains(expectedLogin)
                        ? "200 OK"
                        : "407 No\r\nProxy-Authenticate: Basic realm=\"lab\"");
    }

    private List<String> readHeaders(Socket socket) throws IOException {
        List<String> lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        requests.addAll(lines);
        return lines;
    }

    private static void sendResponse(Socket socket, String status) throws IOException {
        socket.getOutputStream()
                .write(("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: 5\r\n\r\ngraph")
                        .getBytes(UTF_8));
    }
}
