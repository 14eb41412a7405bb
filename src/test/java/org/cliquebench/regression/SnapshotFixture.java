package org.cliquebench.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.io.TempDir;

/** Writes snapshots and JMH files with synthetic scores into a temporary directory. */
public abstract class SnapshotFixture {
    @TempDir
    protected Path directory;

    private int fileCount;

    protected static String formatForkScores(double score) {
        return "[[" + score * 0.99 + "],[" + score + "],[" + score * 1.01 + "]]";
    }

    protected static String formatTimeResult(String name, String forks) {
        return formatResult(name, "avgt", "ms/op", forks);
    }

    protected static String formatResult(String name, String mode, String unit, String forks) {
        return """
                {"benchmark":"%s","mode":"%s","jdkVersion":"17.0.1",
                 "primaryMetric":{"scoreError":"NaN","scoreUnit":"%s","rawData":%s}}""".formatted(name, mode, unit, forks);
    }

    protected static String formatQualitySample(int minValue) {
        return """
                {"solver":"tabu","instance":"keller5","problem":"clique","k":1,"weights":"unit","maxSteps":9,"values":%s}""".formatted(
                        IntStream.range(0, 30).mapToObj(i -> minValue + i % 3).toList());
    }

    protected Path writeJmhFile(String results) throws IOException {
        return Files.writeString(directory.resolve(fileCount++ + ".json"), "[" + results + "]");
    }

    protected Path writeSnapshot(int day, String pairing, String results, String quality) throws IOException {
        return Files.writeString(directory.resolve(fileCount++ + ".json"), """
                {"formatVersion":1,"time":"2026-01-%02dT00:00:00Z","profile":"quick","pairing":"%s",
                 "environment":{"version":"1","commit":"%s","java":"17","os":"Linux","cpu":"EPYC","cores":2,"workers":1},
                 "jmh":[%s],"quality":[%s],"failures":[]}""".formatted(
                        day, pairing, Integer.toHexString(day % 16).repeat(40), results, quality));
    }

    protected static CommandResult runCompare(Path baseline, Path candidate, String... options) {
        return InProcessCli.runCommand(Stream.concat(Stream.of("compare", baseline, candidate), Stream.of(options))
                .toArray());
    }

    protected static Path replaceTextInFile(Path file, String from, String to) throws IOException {
        return Files.writeString(file, Files.readString(file).replace(from, to));
    }
}
