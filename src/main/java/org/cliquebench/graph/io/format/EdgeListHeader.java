package org.cliquebench.graph.io.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.graph.io.text.FileSample;

/**
 * The metadata in the comments of a SNAP or KONECT file. An undeclared count is -1.
 *
 * @param bipartite whether the two columns number separate vertex sets, as in KONECT's bipartite files
 */
record EdgeListHeader(long vertices, long edges, boolean directed, boolean bipartite) {
    static final EdgeListHeader NONE = new EdgeListHeader(-1, -1, false, false);

    private static final Pattern SNAP =
            Pattern.compile("(?i)\\s*#\\s*Nodes:[\\s;]*(\\d{1,15})[\\s;]+Edges:[\\s;]*(\\d{1,15})");
    private static final Pattern SNAP_DIRECTED = Pattern.compile("(?i)\\s*#\\s*Directed\\b");
    private static final Pattern KONECT = Pattern.compile("(?i)\\s*%\\s*(sym|asym|bip)[\\s;]+\\w+[\\s;]*$");
    private static final Pattern KONECT_SIZES =
            Pattern.compile("\\s*%\\s*(\\d{1,15})[\\s;]+(\\d{1,15})[\\s;]+\\d+[\\s;]*$");

    static Optional<EdgeListHeader> of(FileSample sample) {
        Optional<MatchResult> konect = findFirstMatch(sample, KONECT);
        if (konect.isEmpty()) {
            return findFirstMatch(sample, SNAP)
                    .map(sizes -> new EdgeListHeader(
                            Long.parseLong(sizes.group(1)),
                            Long.parseLong(sizes.group(2)),
                            sample.findFirstLine(SNAP_DIRECTED) > 0,
                            false));
        }
        String kind = konect.get().group(1).toLowerCase(Locale.ROOT);
        Optional<MatchResult> sizes = findFirstMatch(sample, KONECT_SIZES);
        return Optional.of(new EdgeListHeader(
                sizes.map(match -> Long.parseLong(match.group(2))).orElse(-1L),
                sizes.map(match -> Long.parseLong(match.group(1))).orElse(-1L),
                kind.equals("asym"),
                kind.equals("bip")));
    }

    private static Optional<MatchResult> findFirstMatch(FileSample sample, Pattern pattern) {
        return sample.lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::toMatchResult)
                .findFirst();
    }
}
