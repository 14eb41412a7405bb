package org.cliquebench.experiment.store;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.util.NumberFormatter;

/** The names of the files that shards write. */
public final class ShardFiles {
    private static final Pattern FILE_NAME_PATTERN =
            Pattern.compile("shard-(\\d{1,7})-of-(\\d{1,7})(?:\\.\\d+)?\\.jsonl");

    private ShardFiles() {}

    /** For each shard count in {@code directory}, lists the shards that have no file, such as "2-3 of 5". */
    public static List<String> listMissingShards(Path directory) {
        Map<Integer, BitSet> missingShards = new TreeMap<>();
        for (Path file : RunFiles.listFiles(directory.resolve(RunFiles.DIRECTORY))) {
            parseShard(file)
                    .ifPresent(shard -> missingShards
                            .computeIfAbsent(shard.count(), Shard::createAllShardIndexes)
                            .clear(shard.index()));
        }
        return missingShards.entrySet().stream()
                .filter(split -> !split.getValue().isEmpty())
                .map(split -> NumberFormatter.formatRanges(split.getValue()) + " of " + split.getKey())
                .toList();
    }

    static Optional<Shard> parseShard(Path file) {
        Matcher name = FILE_NAME_PATTERN.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                ? Optional.of(new Shard(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
                : Optional.empty();
    }

    static String getFileStem(Shard shard) {
        return "shard-" + shard.index() + "-of-" + shard.count();
    }
}
