package org.cliquebench.cli;

/** A shutdown hook for SIGINT and SIGTERM, which is registered until {@link #close}. */
final class ShutdownHook implements AutoCloseable {
    private final Thread thread;

    ShutdownHook(Runnable action) {
        thread = new Thread(action);
        Runtime.getRuntime().addShutdownHook(thread);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException _) {
            // The JVM is shutting down, and the hook has already started.
        }
    }
}
