package org.cliquebench.instance.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.client5.http.auth.Credentials;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.cliquebench.base.InputException;

/**
 * An HTTP or SOCKS proxy.
 *
 * @param variable the environment variable that names it. Messages never quote the value, which may contain a password.
 */
record ProxyServer(String variable, boolean isSocks, String host, int port, Optional<PasswordAuthentication> login) {
    /** The login extends to the last @, so that no part of a password is parsed as the host. */
    private static final Pattern PROXY_URL = Pattern.compile("(?:(?<scheme>\\w+)://)?"
            + "(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+(?:%\\w+)?])(?::(?<port>\\d{1,5})?)?(?:/[^@]*)?");

    private static final String DEFAULT_PORT = "1080";
    private static final int MAX_PORT = 65_535;

    /** SOCKS encodes the length of a user name or password in one byte. */
    private static final int MAX_SOCKS_CREDENTIAL_BYTES = 255;

    /** Selects the proxy for {@code url} from the environment variables that curl reads. */
    static Optional<ProxyServer> selectProxy(Map<String, String> environment, URI url) {
        String exclusions =
                findVariable(environment, "no_proxy").map(environment::get).orElse("");
        return findVariable(environment, url.getScheme() + "_proxy")
                .or(() -> findVariable(environment, "all_proxy"))
                .filter(_ -> !new NoProxyList(exclusions).isExempt(url.getHost()))
                .map(name -> parse(name, environment.getOrDefault(name, "").strip()));
    }

    static ProxyServer parse(String variable, String url) {
        Matcher parts = PROXY_URL.matcher(url);
        String scheme = parts.matches()
                ? requireNonNullElse(parts.group("scheme"), "http").toLowerCase(Locale.ROOT)
                : "";
        if (scheme.equals("https")) {
            throw new InputException(variable
                    + " names an https:// proxy, and TLS to a proxy is not supported, so nothing was sent."
                    + " If the proxy accepts plain HTTP, write http://. Otherwise download the files with another"
                    + " program and give their directory as --mirror");
        }
        int port = scheme.isEmpty() ? 0 : Integer.parseInt(requireNonNullElse(parts.group("port"), DEFAULT_PORT));
        if (!scheme.matches("http|socks(4a?|5h?)?") || port > MAX_PORT) {
            throw new InputException(
                    variable + " must be a URL such as http://proxy.example:3128 or socks5://proxy.example:1080");
        }
        boolean isSocks = !scheme.equals("http");
        String password = decodeCredential(variable, isSocks, requireNonNullElse(parts.group("password"), ""));
        Optional<PasswordAuthentication> login = Optional.ofNullable(parts.group("user"))
                .map(user ->
                        new PasswordAuthentication(decodeCredential(variable, isSocks, user), password.toCharArray()));
        return new ProxyServer(variable, isSocks, parts.group("host"), port, login);
    }

    InetSocketAddress resolveAddress() {
        return new InetSocketAddress(host, port);
    }

    Optional<Credentials> getHttpCredentials() {
        return login.filter(_ -> !isSocks)
                .map(user -> new UsernamePasswordCredentials(user.getUserName(), user.getPassword()));
    }

    InputException createLoginException() {
        return new InputException("the proxy of " + variable
                + (login.isPresent() ? " refused the login" : " requires a login; put USER:PASSWORD@ before its host"));
    }

    /** Returns {@code name} in the case in which it is set. Lower case takes precedence. */
    private static Optional<String> findVariable(Map<String, String> environment, String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .filter(key -> !environment.getOrDefault(key, "").isBlank())
                .findFirst();
    }

    private static String decodeCredential(String variable, boolean isSocks, String encoded) {
        if (encoded.matches(".*%(?!\\p{XDigit}{2}).*")) {
            throw new InputException("a % in the login of " + variable + " must be written as %25");
        }
        String decoded = URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8);
        byte[] bytes = decoded.getBytes(UTF_8);
        if (isSocks && bytes.length > MAX_SOCKS_CREDENTIAL_BYTES) {
            throw new InputException("the user name and password in " + variable + " may have at most "
                    + MAX_SOCKS_CREDENTIAL_BYTES + " bytes each");
        }
        // The JDK's SOCKS client sends one byte for each character.
        return isSocks ? new String(bytes, ISO_8859_1) : decoded;
    }
}
