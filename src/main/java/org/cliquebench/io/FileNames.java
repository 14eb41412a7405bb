package org.cliquebench.io;

import java.util.List;

/** Derives file names from user input. */
public final class FileNames {
    private static final int MAX_LENGTH = 80;

    private FileNames() {}

    /**
     * Removes the first match among {@code suffixes} from {@code name}, ignoring case, unless the result would be
     * empty.
     */
    public static String removeSuffix(String name, List<String> suffixes) {
        for (String suffix : suffixes) {
            int length = name.length() - suffix.length();
            if (length > 0 && name.regionMatches(true, length, suffix, 0, suffix.length())) {
                return name.substring(0, length);
            }
        }
        return name;
    }

    public static String sanitizeName(String text) {
        String sanitized = text.replaceAll("[^A-Za-z0-9._-]|^[.-]", "_");
        return sanitized.substring(0, Math.min(sanitized.length(), MAX_LENGTH));
    }
}
