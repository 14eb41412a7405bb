package org.cliquebench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.cliquebench.io.Json;
import tools.jackson.databind.JsonNode;

/** The exit code and the output of a command. */
public record CommandResult(int exitCode, String out, String err) {
    /** Runs {@code command} and waits for it to exit. */
    public static CommandResult of(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        process.getOutputStream().close();
        CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> readText(process.getErrorStream()));
        String out = readText(process.getInputStream());
        return new CommandResult(process.waitFor(), out, err.join());
    }

    public JsonNode parseJson() throws IOException {
        assertThat(exitCode).as(err).isZero();
        return Json.MAPPER.readTree(out);
    }

    private static String readText(InputStream in) {
        try (in) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
