package org.cliquebench.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.util.MessageFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "instances",
        description = "List, download, generate and convert graphs.",
        subcommands = {
            InstancesCommand.ListCommand.class,
            FetchCommand.class,
            GenerateCommand.class,
            ConvertCommand.class
        })
final class InstancesCommand {
    @Command(name = "list", description = "List the catalogue, and say which graphs are available.")
    static final class ListCommand extends Subcommand {
        @Parameters(arity = "0..1", paramLabel = "PATTERN", description = "A family, or a name with * and ?.")
        private String pattern = "*";

        @Mixin
        private LibraryOptions libraryOptions = new LibraryOptions();

        @Override
        public Integer call() {
            InstanceLibrary library = libraryOptions.createLibrary(this);
            Table table = new Table()
                    .addTextColumn("Instance")
                    .addTextColumn("Family")
                    .addNumberColumn("Vertices")
                    .addNumberColumn("Edges")
                    .addNumberColumn("Best known")
                    .addTextColumn("Proven")
                    .addTextColumn("Available");
            List<String> names = InstanceLibrary.filterByPattern(library.listNames(), pattern);
            for (CatalogueEntry entry : InstanceCatalogue.listEntries()) {
                if (entry.family().equals(pattern) || names.contains(entry.name())) {
                    Optional<KnownValue> known = InstanceCatalogue.findPublishedValue(entry);
                    table.addRow(
                            entry.name(),
                            entry.family(),
                            entry.vertices(),
                            entry.edges(),
                            known.map(KnownValue::value).orElse(null),
                            known.map(value -> value.proven() ? "yes" : "no").orElse(null),
                            library.findFile(entry.name()).isPresent()
                                    ? "file"
                                    : GraphGenerators.canGenerate(entry.name()) ? "generated" : "no");
                }
            }
            names.stream()
                    .filter(name -> InstanceCatalogue.findEntry(name).isEmpty())
                    .forEach(name -> table.addRow(name, null, null, null, null, null, "file"));
            if (table.getRows().isEmpty()) {
                Stream<String> families = InstanceCatalogue.listEntries().stream()
                        .map(CatalogueEntry::family)
                        .distinct();
                throw MessageFormatter.createUnknownNameException(
                        "instance or family",
                        pattern,
                        Stream.concat(families, library.listNames().stream()).toList());
            }
            getOut().print(TextTableFormatter.formatPlainText(table));
            return Main.EXIT_SUCCESS;
        }
    }
}
