package org.cliquebench.instance.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.Credentials;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.io.HttpClientConnectionManager;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Downloads a URL to a file. Apache HttpClient handles redirects, retries and proxies. Not thread-safe. */
final class HttpDownloader {
    private static final int MAX_ATTEMPTS = 4;
    private static final int MAX_REDIRECTS = 10;
    private static final TimeValue MAX_RETRY_INTERVAL = TimeValue.ofMinutes(1);
    private static final long PROGRESS_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

    /**
     * The response size limit, 1 GiB. It exceeds every catalogue file, and stops an unbounded response from filling the
     * disk.
     */
    private static final long MAX_BYTES = 1L << 30;

    private final Duration timeout;
    private final Function<URI, Optional<ProxyServer>> proxySelector;
    private final Diagnostics diagnostics;

    /** The proxy of the current request, which a redirect may change. */
    private Optional<ProxyServer> proxy = Optional.empty();

    /**
     * The credentials of {@link #proxy}, supplied once. HttpClient could otherwise retry a rejected login indefinitely.
     */
    private final Queue<Credentials> unusedCredentials = new ArrayDeque<>();

    /** @param timeout applies to connecting, and to each read */
    HttpDownloader(Duration timeout, Function<URI, Optional<ProxyServer>> proxySelector, Diagnostics diagnostics) {
        this.timeout = timeout;
        this.proxySelector = proxySelector;
        this.diagnostics = diagnostics;
    }

    /** Saves the response to {@code url} as {@code file}. Returns false for HTTP 404. */
    boolean downloadToFile(URI url, Path file) {
        RetryStrategy retries = new RetryStrategy();
        int status;
        try {
            status = executeRequest(url, file, retries);
        } catch (IOException e) {
            throw new InputException(url + ": " + describeFailure(e) + retries.describeAttempts(), e);
        }
        if (status == HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED && proxy.isPresent()) {
            throw proxy.get().createLoginException();
        }
        if (status != HttpStatus.SC_OK && status != HttpStatus.SC_NOT_FOUND) {
            throw new InputException(url + ": HTTP " + status + retries.describeAttempts());
        }
        return status == HttpStatus.SC_OK;
    }

    static URI parse(String url) {
        try {
            URI uri = new URI(url);
            if (uri.getHost() == null || !String.valueOf(uri.getScheme()).matches("https?")) {
                throw new URISyntaxException(url, "not http or https");
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new InputException(MessageFormatter.quoteInput(url) + " is not an http or https URL", e);
        }
    }

    private int executeRequest(URI url, Path file, RetryStrategy retries) throws IOException {
        // The JDK's SOCKS client takes credentials only from the JVM's default authenticator.
        synchronized (HttpDownloader.class) {
            Authenticator previous = Authenticator.getDefault();
            Authenticator.setDefault(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return proxy.filter(_ -> "SOCKS5".equals(getRequestingProtocol()))
                            .flatMap(ProxyServer::login)
                            .orElse(null);
                }
            });
            try (CloseableHttpClient client = createClient(url, file, retries)) {
                return client.execute(new HttpGet(url), HttpResponse::getCode);
            } finally {
                Authenticator.setDefault(previous);
            }
        }
    }

    private CloseableHttpClient createClient(URI url, Path file, RetryStrategy retries) {
        return HttpClients.custom()
                .setConnectionManager(createConnectionManager())
                .setRoutePlanner(new RoutePlanner())
                .setRetryStrategy(retries)
                .setDefaultCredentialsProvider((_, _) -> unusedCredentials.poll())
                .disableAuthCaching()
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setMaxRedirects(MAX_REDIRECTS)
                        .setCircularRedirectsAllowed(true)
                        // The proxy's credentials must never reach the server.
                        .setTargetPreferredAuthSchemes(List.of())
                        .build())
                .disableContentCompression()
                // The body is read inside the retry loop, so that a truncated response is retried too.
                .addExecInterceptorAfter(ChainElement.RETRY.name(), "save", (request, scope, chain) -> {
                    ClassicHttpResponse response = chain.proceed(request, scope);
                    try {
                        if (response.getCode() == HttpStatus.SC_OK) {
                            saveBody(url, response.getEntity(), file);
                        }
                    } finally {
                        // Closing the response would read the rest of the body, which may be unbounded.
                        scope.execRuntime.discardEndpoint();
                    }
                    response.setEntity(null);
                    return response;
                })
                .build();
    }

    private HttpClientConnectionManager createConnectionManager() {
        return PoolingHttpClientConnectionManagerBuilder.create()
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.of(timeout))
                        .setSocketTimeout(Timeout.of(timeout))
                        .build())
                .setSocketConfigResolver(_ -> SocketConfig.custom()
                        .setSoTimeout(Timeout.of(timeout))
                        .setSocksProxyAddress(proxy.filter(ProxyServer::isSocks)
                                .map(ProxyServer::resolveAddress)
                                .orElse(null))
                        .build())
                .setDnsResolver(new SystemDefaultDnsResolver() {
                    @Override
                    public List<InetSocketAddress> resolve(String host, int port) throws UnknownHostException {
                        // A SOCKS proxy resolves host if the local lookup fails. One address gives one login attempt.
                        return proxy.filter(ProxyServer::isSocks).isPresent()
                                ? List.of(new InetSocketAddress(host, port))
                                : super.resolve(host, port);
                    }
                })
                .build();
    }

    private void saveBody(URI url, HttpEntity body, Path file) throws IOException {
        String total = body.getContentLength() < 0 ? "" : " of " + (body.getContentLength() >> 10);
        long byteCount = 0;
        long lastReportNanos = System.nanoTime();
        InputStream in = body.getContent();
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                byteCount += count;
                if (byteCount > MAX_BYTES) {
                    throw new InputException(url + ": larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
                }
                if (System.nanoTime() - lastReportNanos > PROGRESS_INTERVAL_NANOS) {
                    lastReportNanos = System.nanoTime();
                    diagnostics.reportProgress("  " + (byteCount >> 10) + total + " KiB");
                }
            }
        }
    }

    private String describeFailure(IOException cause) {
        return proxy.map(server -> "through the proxy of " + server.variable() + ": ")
                        .orElse("")
                + (cause instanceof UnknownHostException ? "unknown host " : "")
                + cause.getMessage();
    }

    /** Selects the proxy for each request. If the environment names none, Java's system properties apply. */
    private final class RoutePlanner extends SystemDefaultRoutePlanner {
        RoutePlanner() {
            super(ProxySelector.getDefault());
        }

        @Override
        protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context) throws HttpException {
            proxy = proxySelector.apply(parse(target.toURI()));
            unusedCredentials.clear();
            proxy.flatMap(ProxyServer::getHttpCredentials).ifPresent(unusedCredentials::add);
            if (proxy.isEmpty()) {
                return super.determineProxy(target, context);
            }
            return proxy.get().isSocks()
                    ? null
                    : new HttpHost(proxy.get().host(), proxy.get().port());
        }
    }

    /** Retries after an I/O error, HTTP 429 or a server error, with exponential backoff unless there is a Retry-After. */
    private final class RetryStrategy extends DefaultHttpRequestRetryStrategy {
        private boolean exhausted;

        RetryStrategy() {
            super(
                    MAX_ATTEMPTS - 1,
                    TimeValue.ZERO_MILLISECONDS,
                    List.of(),
                    IntStream.concat(IntStream.of(HttpStatus.SC_TOO_MANY_REQUESTS), IntStream.range(500, 600))
                            .boxed()
                            .toList());
        }

        @Override
        public boolean retryRequest(HttpRequest request, IOException cause, int attempt, HttpContext context) {
            // Repeating a rejected login may lock the account.
            if (proxy.isPresent()
                    && String.valueOf(cause.getMessage())
                            .matches(".*SOCKS.*(authentication failed|no acceptable methods)")) {
                throw proxy.get().createLoginException();
            }
            return reportRetry(attempt < MAX_ATTEMPTS, attempt, describeFailure(cause));
        }

        @Override
        public boolean retryRequest(HttpResponse response, int attempt, HttpContext context) {
            return reportRetry(super.retryRequest(response, attempt, context), attempt, "HTTP " + response.getCode());
        }

        @Override
        public TimeValue getRetryInterval(HttpRequest request, IOException cause, int attempt, HttpContext context) {
            return computeBackoff(attempt);
        }

        @Override
        public TimeValue getRetryInterval(HttpResponse response, int attempt, HttpContext context) {
            TimeValue retryAfter = super.getRetryInterval(response, attempt, context);
            return TimeValue.isPositive(retryAfter) ? retryAfter.min(MAX_RETRY_INTERVAL) : computeBackoff(attempt);
        }

        String describeAttempts() {
            return exhausted ? ", after " + MAX_ATTEMPTS + " attempts" : "";
        }

        private TimeValue computeBackoff(int attempt) {
            return TimeValue.ofMilliseconds((timeout.toMillis() << attempt) / 60);
        }

        private boolean reportRetry(boolean retry, int attempt, String reason) {
            exhausted = attempt == MAX_ATTEMPTS;
            if (retry) {
                diagnostics.reportProgress("  " + reason + "; retrying");
            }
            return retry;
        }
    }
}
