package org.cliquebench.instance.download;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each {@code host} is only compared as text. None is resolved or contacted. */
class NoProxyListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.invalid, .b.invalid:80 | a.invalid           | true
            a.invalid, .b.invalid:80 | x.b.invalid         | true
            a.invalid, .b.invalid:80 | ba.invalid          | false
            *.A.invalid              | X.a.INVALID         | true
            a.invalid.               | a.invalid           | true
            a.invalid                | a.invalid.          | true
            ', .'                    | a.invalid           | false
            *                        | [2001:db8::1]       | true
            192.0.2.7                | 192.0.2.7           | true
            192.0.2.7:8080           | 192.0.2.7           | true
            2.7                      | 192.0.2.7           | false
            192.0.2.0/24             | 192.0.2.255         | true
            192.0.2.0/24             | 198.51.100.1        | false
            192.0.2.77/26            | 192.0.2.64          | true
            192.0.2.77/26            | 192.0.2.127         | true
            192.0.2.77/26            | 192.0.2.63          | false
            192.0.2.77/26            | 192.0.2.128         | false
            192.0.2.6/32             | 192.0.2.7           | false
            0.0.0.0/0                | 203.0.113.9         | true
            0.0.0.0/0                | a.invalid           | false
            0.0.0.0/0                | [2001:db8::1]       | false
            ::/0                     | 192.0.2.7           | false
            2001:db8::1              | [2001:DB8:0:0::01]  | true
            2001:db8::1              | [2001:db8::2]       | false
            [2001:db8::1]:8080       | [2001:db8::1]       | true
            2001:db8::1              | [2001:db8::1%25en0] | true
            2001:db8:8000::/33       | [2001:db8:ffff::9]  | true
            2001:db8:8000::/33       | [2001:db8:7fff::9]  | false
            [2001:db8::]/32          | [2001:db8::9]       | true
            192.0.2.7/33 192.0.2.7/x | 192.0.2.7           | false
            x:y:z 1::2::3 192.0.2.7  | 192.0.2.7           | true
            ''                       | localhost           | true
            ''                       | 127.1.2.3           | true
            ''                       | [0:0:0:0:0:0:0:1]   | true
            """)
    void isExemptMatchesDomainsAndAddressRanges(String list, String host, boolean exempt) {
        assertThat(new NoProxyList(list).isExempt(host)).isEqualTo(exempt);
    }
}
