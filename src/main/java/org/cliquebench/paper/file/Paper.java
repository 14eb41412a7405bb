package org.cliquebench.paper.file;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.ResourceReader;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** A paper file: its protocols, its published values, and its headlines, of which the first is the main claim. */
public record Paper(String name, String title, Path directory, List<Study> studies, List<Headline> headlines) {
    public static final List<String> BUILT_IN = List.of("gem", "els", "grasp", "hga", "hgamc");

    /** The top-level keys of a paper file. */
    record PaperFile(
            LocatedText paper,
            String title,
            List<Headline> headlines,
            @YamlBinder.Required List<Study> studies,
            SourceLocation location) {
        PaperFile {
            paper.parseText(Paper::checkDirectoryName);
            if (studies.stream().map(Study::name).distinct().count() < studies.size()) {
                throw location.resolve("studies").createError("two studies have the same name");
            }
            headlines.forEach(headline -> headline.evidenceGroups().forEach(group -> group.checkReferences(studies)));
        }
    }

    /** Loads the paper {@code nameOrPath}: a name in {@link #BUILT_IN}, "all" for all of them, or else a file path. */
    public static List<Paper> loadPapers(String nameOrPath, Diagnostics diagnostics) {
        if (nameOrPath.equals("all")) {
            return BUILT_IN.stream().map(Paper::loadBuiltIn).toList();
        }
        if (BUILT_IN.contains(nameOrPath)) {
            return List.of(loadBuiltIn(nameOrPath));
        }
        Path file = Path.of(nameOrPath);
        if (!Files.exists(file) && !nameOrPath.contains(".")) {
            throw MessageFormatter.createUnknownNameException(
                    "paper",
                    nameOrPath,
                    Stream.concat(BUILT_IN.stream(), Stream.of("all")).toList());
        }
        return List.of(parse(
                YamlNode.parse(nameOrPath, InputFile.readText(file, null, diagnostics)),
                requireNonNullElse(file.getParent(), Path.of(""))));
    }

    /** Returns the catalogue graphs that {@link #studies} need and that have not been downloaded. */
    public List<String> findMissingGraphs(boolean quick, InstanceLibrary library) {
        return studies.stream()
                .flatMap(study -> study.findMissingGraphs(quick, library, directory).stream())
                .distinct()
                .toList();
    }

    static String checkDirectoryName(String name) {
        if (!name.matches("\\w[\\w-]{0,60}") || name.equals("plots")) {
            throw new InputException(MessageFormatter.quoteInput(name)
                    + " is not a valid directory name; use letters, digits and hyphens");
        }
        return name;
    }

    private static Paper loadBuiltIn(String name) {
        return parse(YamlNode.parse(name + ".yaml", ResourceReader.readText(Paper.class, name + ".yaml")), Path.of(""));
    }

    private static Paper parse(YamlNode root, Path directory) {
        PaperFile file = YamlBinder.bind(root, PaperFile.class);
        return new Paper(file.paper().text(), file.title(), directory, file.studies(), file.headlines());
    }
}
