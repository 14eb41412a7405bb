package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmOptionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Dhttps.proxyPassword=MARK",
                "-Djavax.net.ssl.keyStorePassword=4711",
                "-Djava.io.tmpdir=/home/MARK",
                "-Djdk.token=4711",
                "-DMARK",
                "-DMARK=true",
                "-Dkey=first\nMARK",
                "-javaagent:/home/MARK/agent.jar=key=4711",
                "-agentlib:MARK",
                "-agentpath:/MARK.so",
                "-XX:OnError=curl -u MARK",
                "-XX:HeapDumpPath=MARK",
                "-XX:StartFlightRecording:filename=/MARK",
                "-XX:CompileCommand=exclude,MARK::*",
                "-Xlog:gc:file=/MARK",
                "-Xbootclasspath/a:/MARK",
                "--patch-module=java.base=/MARK",
                "-ea:com.MARK...",
                "@/MARK",
                "MARK"
            })
    void redactOptionsRemovesFreeTextAndKeepsAPlaceholder(String option) {
        List<String> redacted = JvmOptions.redactOptions(List.of(option));

        assertThat(redacted).singleElement().asString().endsWith("REDACTED").doesNotContain("MARK", "4711");
        assertThat(JvmOptions.redactOptions(redacted)).isEqualTo(redacted);
    }

    @Test
    void redactOptionsOmitsTheLoggingOptionsOfTheLauncher() throws IOException {
        List<String> options = Pattern.compile("-Xlog:\\S+")
                .matcher(Files.readString(Path.of("src/dist/lib/start.sh")))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(options).isNotEmpty();
        assertThat(JvmOptions.redactOptions(options)).isEmpty();
    }

    @Test
    void redactOptionsKeepsPerformanceSettings() {
        List<String> options = List.of(
                "-Xint",
                "-Xmx2g",
                "-XX:+UseZGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:MaxRAMPercentage=12.5",
                "-ea",
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3");

        assertThat(JvmOptions.redactOptions(options)).isEqualTo(options);
    }
}
