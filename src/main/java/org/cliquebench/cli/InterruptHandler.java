package org.cliquebench.cli;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.cliquebench.solver.SearchHandle;

/** Interrupts the search on SIGINT, and delays the JVM's exit until the solution is printed. */
final class InterruptHandler implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 5;

    private final CountDownLatch printed = new CountDownLatch(1);
    private volatile Optional<SearchHandle> search = Optional.empty();
    private final ShutdownHook hook = new ShutdownHook(this::handleShutdown);

    void setSearch(SearchHandle started) {
        search = Optional.of(started);
    }

    Optional<SearchHandle> getSearch() {
        return search;
    }

    @Override
    public void close() {
        printed.countDown();
        hook.close();
    }

    private void handleShutdown() {
        search.ifPresent(SearchHandle::interruptSearch);
        try {
            if (!printed.await(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("cliquebench: the solver did not stop in time to give an answer");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
