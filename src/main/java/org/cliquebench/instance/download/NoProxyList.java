package org.cliquebench.instance.download;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hosts that bypass the proxy: the entries of {@code NO_PROXY}, and loopback. As in curl, names match only names
 * and IP addresses only IP addresses, so no DNS lookup occurs.
 */
record NoProxyList(String entries) {
    private static final String LOOPBACK = "localhost,127.0.0.0/8,::1";
    private static final Pattern RANGE = Pattern.compile("(.*)/(\\d{1,3})");

    /** {@link InetAddress#ofLiteral} also accepts abbreviated IPv4 addresses, such as 2.7. */
    private static final Pattern IP_ADDRESS = Pattern.compile(".*:.*|\\d+(\\.\\d+){3}");

    boolean isExempt(String host) {
        String normalizedHost = normalizeHost(host.toLowerCase(Locale.ROOT));
        Optional<byte[]> address = parseIpAddress(normalizedHost);
        return Stream.of((LOOPBACK + "," + entries).toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .anyMatch(entry -> entry.equals("*")
                        || address.map(bytes -> isInRange(bytes, entry))
                                .orElseGet(() -> isInDomain(normalizedHost, entry)));
    }

    private static boolean isInDomain(String name, String entry) {
        String domain = normalizeHost(entry).replaceFirst("^\\*?\\.", "");
        return !domain.isEmpty() && (name.equals(domain) || name.endsWith("." + domain));
    }

    /**
     * Returns whether {@code address} is in the CIDR range {@code entry}. With no prefix length, all bits must match.
     */
    private static boolean isInRange(byte[] address, String entry) {
        Matcher range = RANGE.matcher(entry);
        boolean isRange = range.matches();
        int hostBits = isRange ? Byte.SIZE * address.length - Integer.parseInt(range.group(2)) : 0;
        return hostBits >= 0
                && parseIpAddress(normalizeHost(isRange ? range.group(1) : entry))
                        .filter(network -> network.length == address.length)
                        .filter(network -> new BigInteger(1, network)
                                        .xor(new BigInteger(1, address))
                                        .bitLength()
                                <= hostBits)
                        .isPresent();
    }

    /** Removes a port, IPv6 brackets, a zone id and a trailing dot from {@code host}. */
    private static String normalizeHost(String host) {
        return host.replaceFirst("^(\\[.*]|[^:]*):\\d+$", "$1")
                .replaceFirst("^\\[(.*)]$", "$1")
                .replaceFirst("%.*|\\.$", "");
    }

    private static Optional<byte[]> parseIpAddress(String text) {
        try {
            return Optional.of(text)
                    .filter(IP_ADDRESS.asMatchPredicate())
                    .map(literal -> InetAddress.ofLiteral(literal).getAddress());
        } catch (IllegalArgumentException _) {
            return Optional.empty();
        }
    }
}
