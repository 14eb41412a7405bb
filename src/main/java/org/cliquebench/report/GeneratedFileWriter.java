package org.cliquebench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.OutputFile;

/** Writes generated files to a directory, and deletes only the stale files listed in {@link #INDEX_FILE_NAME}. */
public final class GeneratedFileWriter {
    private static final String INDEX_FILE_NAME = ".generated";

    private GeneratedFileWriter() {}

    public static void replaceFiles(Path directory, Map<String, byte[]> files) {
        Path index = directory.resolve(INDEX_FILE_NAME);
        List<String> previousNames =
                Files.exists(index) ? InputFile.readText(index).lines().toList() : List.of();
        for (String name : previousNames) {
            if (!files.containsKey(name) && name.matches("\\w[\\w.-]*")) {
                try {
                    Files.deleteIfExists(directory.resolve(name));
                } catch (IOException e) {
                    throw InputException.cannot("remove", directory.resolve(name), e);
                }
            }
        }
        if (!files.isEmpty() || !previousNames.isEmpty()) {
            OutputFile.writeFile(index, String.join("\n", files.keySet()));
        }
        files.forEach((name, bytes) -> OutputFile.writeFile(directory.resolve(name), out -> out.write(bytes)));
    }
}
