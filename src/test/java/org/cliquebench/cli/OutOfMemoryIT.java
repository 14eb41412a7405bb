package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutOfMemoryIT {
    @TempDir
    private Path directory;

    /** Offers one vertex, and then fills the heap. */
    public static final class HeapExhaustingSolver implements Solver<HeapExhaustingSolver.NoParameters> {
        /** The empty parameter record. */
        public record NoParameters() {}

        @Override
        public String name() {
            return "hoarder";
        }

        @Override
        public String summary() {
            return name();
        }

        @Override
        public Class<NoParameters> parameterType() {
            return NoParameters.class;
        }

        @Override
        public void solve(Problem problem, NoParameters settings, SearchContext context) {
            long[] single = Bits.empty(problem.graph().vertexCount());
            Bits.add(single, 0);
            context.offer(single, 1);
            context.inParallel(Integer.getInteger("threads", 1), threadContext -> {
                for (List<long[]> allocations = new ArrayList<>(); threadContext.nextStep(); ) {
                    allocations.add(new long[allocations.size() << 16]);
                }
            });
        }
    }

    @BeforeEach
    void registerSolver() throws IOException {
        Path services = Files.createDirectories(directory.resolve("plugin/META-INF/services"));
        Files.writeString(services.resolve(Solver.class.getName()), HeapExhaustingSolver.class.getName());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void solvePrintsIncumbentAndHeapAdviceOnOutOfMemory(int threads) throws Exception {
        CommandResult solved = runCommand(threads, "solve", "gnp-20-0.5-1", "--solver=hoarder", "--json");
        assertThat(solved.parseJson().get("value").asInt()).isEqualTo(1);
        assertThat(solved.parseJson().get("stopReason").asText()).isEqualTo("outOfMemory");
        assertThat(solved.err()).contains("hoarder ran out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void sweepStoresFailedRunOnOutOfMemory() throws Exception {
        Files.writeString(
                directory.resolve("sweep.yaml"),
                "{instances: gnp-20-0.5-1, runs: 1, budget: {maxSteps: 1000}, solvers: [hoarder]}");
        assertThat(runCommand(1, "run", "sweep.yaml", "--out=out").exitCode()).isEqualTo(1);
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .singleElement()
                .satisfies(run -> assertThat(run.findFailure().orElseThrow()).contains("out of memory"));
    }

    private CommandResult runCommand(int threads, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-Dthreads=" + threads,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        command.add("--plugin=plugin");
        return CommandResult.of(new ProcessBuilder(command).directory(directory.toFile()));
    }
}
