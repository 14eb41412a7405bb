package org.cliquebench.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    private final Random random = new Random(1);

    @Test
    void toLongMatchesSha256ForShortMessages() throws NoSuchAlgorithmException {
        for (int length = 0; length < 200; length++) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            ByteBuffer message = ByteBuffer.allocate(8 + length).putLong(length).put(bytes);

            assertThat(new Fingerprint().add(bytes).toLong())
                    .as("%d bytes", length)
                    .isEqualTo(computeExpectedHash(message));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000, (1 << 19) - 16, (1 << 19) - 15, 1 << 19, (1 << 19) + 1, 1 << 21})
    void toLongMatchesSha256ForMixedBytesAndNumbers(int length) throws NoSuchAlgorithmException {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        ByteBuffer message =
                ByteBuffer.allocate(16 + 2 * length).putLong(-7).putLong(length).put(bytes);
        Fingerprint fingerprint = new Fingerprint().add(-7);
        assertThat(fingerprint.add(bytes).toLong()).isEqualTo(computeExpectedHash(message));

        fingerprint = new Fingerprint().add(-7).add(bytes);
        for (int i = 0; i < length / 8; i++) {
            long number = random.nextLong();
            message.putLong(number);
            fingerprint.add(number);
        }
        assertThat(fingerprint.toLong()).isEqualTo(computeExpectedHash(message));
    }

    private static long computeExpectedHash(ByteBuffer message) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(message.duplicate().flip());
        return ByteBuffer.wrap(digest.digest()).getLong();
    }
}
