package org.cliquebench.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.io.TemporaryDirectory;

/** Runs the short commands, so that the start script can store the classes that they load into a class-data archive. */
final class TrainingRun {
    private static final List<String> COMMANDS = List.of(
            "instances generate keller4 --out {graph}",
            "solve johnson8-2-4 --explain",
            "solve gnp-150-0.9-1 --weights mod200 --max-steps 150000 --renumber --time-limit 9s --target 1e9",
            "solve gnp-300-0.5-1 --weights mod200 --solver exact",
            "solve keller4 --problem k-plex --k 2 --max-steps 30000",
            "solve powerlaw-3000-30000-0-1 --problem k-plex --k 3 --max-steps 3000",
            "solve roads-6000-1 --problem vertex-cover --weights mod200 --max-steps 30000",
            "cliques johnson8-2-4 --maximal --count",
            "info {graph}",
            "solve johnson8-2-4 --json --set threads=1 --instances {directory}",
            "solve {graph}");

    private TrainingRun() {}

    public static void main(String[] arguments) {
        PrintWriter discarded = new PrintWriter(Writer.nullWriter());
        try (TemporaryDirectory directory = TemporaryDirectory.create()) {
            Map<String, String> paths = Map.of(
                    "{directory}", directory.path().toString(),
                    "{graph}", directory.resolve("keller4.clq").toString());
            for (String command : COMMANDS) {
                Main.runCommand(
                        discarded,
                        discarded,
                        Stream.of(command.split(" "))
                                .map(argument -> paths.getOrDefault(argument, argument))
                                .toArray(String[]::new));
            }
        }
        Main.main(new String[] {"solve", "keller4"});
    }
}
