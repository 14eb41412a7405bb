package org.cliquebench.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.cliquebench.experiment.plan.AnswerPatterns;
import org.jspecify.annotations.Nullable;

/**
 * A program's output, with a timestamp for each line. A thread copies it from a pipe to a file. If the program wrote to
 * the file directly, opening /dev/stdout or /dev/stderr would truncate it.
 */
final class TimestampedOutput {
    private static final int MAX_BYTES = 64 << 20;
    private static final int BUFFER_BYTES = 16 << 10;
    /**
     * The copier pauses after a read of fewer bytes than this. That batches the lines of a program that flushes often,
     * which saves context switches.
     */
    private static final int SMALL_READ_BYTES = 1 << 10;

    private static final long SMALL_READ_PAUSE_NANOS = 100_000;

    /** ECMA-48 control sequences, and the character set selection that 'tput sgr0' emits. */
    private static final Pattern ESCAPE_SEQUENCE = Pattern.compile("\\e(?:\\[[0-?]*[ -/]*[@-~]|\\(B)");

    private final Path file;
    /** Maps each observed size of the file to the time of its first observation. */
    private final NavigableMap<Long, Double> timestampsBySize = new ConcurrentSkipListMap<>(Map.of(0L, 0.0));

    private final AtomicLong copiedBytes = new AtomicLong();
    private final CountDownLatch endOfOutput = new CountDownLatch(1);
    private volatile @Nullable IOException copyFailure;

    /** The text, and a map from each line's start offset to the timestamp of its last character. */
    record OutputText(String content, NavigableMap<Integer, Double> timestampsByOffset) {
        /** Returns the start offset and the timestamp of the line in which {@code match} ends. */
        Map.Entry<Integer, Double> findLine(AnswerPatterns.FieldMatch match) {
            return requireNonNull(timestampsByOffset.floorEntry(Math.max(0, match.endOffset() - 1)));
        }

        OutputText stripEscapeSequences() {
            if (!ESCAPE_SEQUENCE.matcher(content).find()) {
                return this;
            }
            StringBuilder plain = new StringBuilder();
            NavigableMap<Integer, Double> shiftedTimestamps = new TreeMap<>();
            timestampsByOffset.forEach((start, seconds) -> {
                shiftedTimestamps.put(plain.length(), seconds);
                String line = content.substring(
                        start, requireNonNullElse(timestampsByOffset.higherKey(start), content.length()));
                plain.append(ESCAPE_SEQUENCE.matcher(line).replaceAll(""));
            });
            return new OutputText(plain.toString(), shiftedTimestamps);
        }
    }

    TimestampedOutput(Path file) {
        this.file = file;
    }

    void startCopyThread(InputStream pipe) {
        Thread.ofPlatform().daemon().name("program output").start(() -> copyPipe(pipe));
    }

    private void copyPipe(InputStream pipe) {
        try (pipe;
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
                out.write(buffer, 0, count);
                copiedBytes.addAndGet(count);
                if (count < SMALL_READ_BYTES) {
                    LockSupport.parkNanos(SMALL_READ_PAUSE_NANOS);
                }
            }
        } catch (IOException e) {
            copyFailure = e;
        } finally {
            endOfOutput.countDown();
        }
    }

    /**
     * Waits up to {@code timeoutNanos} until every process has closed the pipe and its content is copied. Returns false
     * on timeout.
     */
    boolean waitForEndOfOutput(long timeoutNanos) throws InterruptedException {
        return endOfOutput.await(timeoutNanos, TimeUnit.NANOSECONDS);
    }

    /** Assigns the value of {@code clock} to the output that has arrived since the previous call. */
    void recordTimestamp(DoubleSupplier clock) {
        timestampsBySize.putIfAbsent(copiedBytes.get(), clock.getAsDouble());
    }

    long getTimestampedSize() {
        return timestampsBySize.lastKey();
    }

    /**
     * Returns the output up to the last timestamp, or its last 64 MiB.
     *
     * @param killed whether the program was killed, so that an unterminated last line may be incomplete
     */
    OutputText readText(boolean killed) throws IOException {
        IOException failure = copyFailure;
        if (failure != null) {
            throw new IOException("cannot copy its output to " + file + ": " + failure.getMessage(), failure);
        }
        long size = getTimestampedSize();
        long skipped = Math.max(0, size - MAX_BYTES);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(skipped);
            bytes = in.readNBytes((int) (size - skipped));
        }
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Double> timestampsByOffset = new TreeMap<>(Map.of(0, 0.0));
        for (int start = 0; start < bytes.length; ) {
            int end = start;
            while (end < bytes.length && bytes[end] != '\n') {
                end++;
            }
            if (end < bytes.length || !killed) {
                timestampsByOffset.put(
                        text.length(),
                        requireNonNull(timestampsBySize.ceilingEntry(skipped + Math.max(end, start + 1)))
                                .getValue());
                text.append(new String(bytes, start, Math.min(end + 1, bytes.length) - start, UTF_8));
            }
            start = end + 1;
        }
        return new OutputText(text.toString(), timestampsByOffset);
    }
}
