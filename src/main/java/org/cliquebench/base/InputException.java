package org.cliquebench.base;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** An error in the user's input or environment. Its message is printed unchanged, with no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException cannot(String verb, Path file, IOException cause) {
        return new InputException("cannot " + verb + " " + file + ": " + describeCause(cause), cause);
    }

    /** Returns a copy with {@code sourceLocation}, such as a file and line, prefixed to its message. */
    public InputException at(String sourceLocation) {
        return new InputException(sourceLocation + ": " + getMessage(), this);
    }

    private static String describeCause(IOException cause) {
        return switch (cause) {
            case NoSuchFileException _ -> "no such file or directory";
            case AccessDeniedException _ -> "permission denied";
            case FileAlreadyExistsException _, NotDirectoryException _ ->
                cause.getMessage() + " is a file, not a directory";
            case CharacterCodingException _ ->
                "the text is truncated, or its encoding is not recognised; "
                        + "save the file as UTF-8, or give --encoding for a graph, solution or price table";
            case EOFException _ -> "the file was truncated";
            case FileSystemException exception when exception.getReason() != null -> exception.getReason();
            default -> requireNonNullElse(cause.getMessage(), cause.toString());
        };
    }
}
