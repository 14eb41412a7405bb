package org.cliquebench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.io.InputFile;

/** Finds broken links and unmarked clone-only commands in the Markdown {@code file}. */
record MarkdownPage(Path file) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LINK = Pattern.compile("]\\(<?+(?!https?:)([^)>#\\s]*)(?:#([^)>]*))?>?\\)");
    private static final Pattern SECTION_TITLE = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern NEEDS_CLONE =
            Pattern.compile("\\bmvn |\\.ci/run|\\bsrc/|target/launcher|git bisect|results/baseline");

    Stream<String> findBrokenLinks() {
        return LINK.matcher(removeCodeBlocks(readText()))
                .results()
                .filter(link -> {
                    Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
                    return !Files.exists(target)
                            || (link.group(2) != null
                                    && new MarkdownPage(target).listAnchors().noneMatch(link.group(2)::equals));
                })
                .map(link -> file.getFileName() + ": " + link.group());
    }

    /**
     * Returns the commands that match {@link #NEEDS_CLONE}, unless their section or the introduction mentions a clone.
     */
    Stream<String> findUnmarkedCloneCommands() {
        String[] sections = readText().split("(?m)^##+ ", -1);
        return Stream.of(sections)
                .filter(section ->
                        !removeCodeBlocks(section).contains("clone") && !sections[0].contains("needs a clone"))
                .flatMap(section -> BLOCK.matcher(section).results())
                .flatMap(block -> block.group().lines())
                .filter(NEEDS_CLONE.asPredicate())
                .map(line -> file.getFileName() + ": " + line);
    }

    /** Returns the anchors that GitHub generates from the section titles. */
    private Stream<String> listAnchors() {
        return SECTION_TITLE
                .matcher(removeCodeBlocks(readText()))
                .results()
                .map(title -> title.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'));
    }

    private String readText() {
        return InputFile.readText(file);
    }

    private static String removeCodeBlocks(String text) {
        return BLOCK.matcher(text).replaceAll("");
    }
}
