package org.cliquebench.regression.source;

import java.lang.reflect.Field;

/**
 * Suppresses the JVM's warning that JMH calls {@code sun.misc.Unsafe.objectFieldOffset}, which a user cannot act on.
 */
final class UnsafeWarningSuppressor {
    static final String FORK_OPTION = "--sun-misc-unsafe-memory-access=allow";

    private UnsafeWarningSuppressor() {}

    /**
     * Sets {@code Unsafe.memoryAccessWarned}, the flag by which the JDK prints the warning only once. A manifest cannot
     * pass {@link #FORK_OPTION} to {@code java -jar}, and the warning bypasses {@code System.setErr}. The package
     * {@code sun.misc} is open to reflection.
     */
    static void suppressWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException _) {
            // A JDK without this field prints the warning, which changes no result.
        }
    }
}
