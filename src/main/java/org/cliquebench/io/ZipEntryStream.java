package org.cliquebench.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the regular files of a zip archive in sequence. Only the central directory, at the archive's end, has the sizes
 * of streamed entries and marks symbolic links, so the archive is first copied to a temporary file.
 */
final class ZipEntryStream extends InputStream {
    private final ZipFile zip;
    private final Iterator<ZipArchiveEntry> entries;
    private final CRC32 checksum = new CRC32();
    private @Nullable ZipArchiveEntry entry;
    private @Nullable InputStream content;

    /** Reads {@code archive} to its end, and closes it. */
    ZipEntryStream(InputStream archive) throws IOException {
        SeekableByteChannel copy =
                Files.newByteChannel(Files.createTempFile("cliquebench", ".zip"), READ, WRITE, DELETE_ON_CLOSE);
        try (archive) {
            archive.transferTo(Channels.newOutputStream(copy));
            zip = openArchive(copy);
        } catch (IOException e) {
            copy.close();
            throw e;
        }
        entries = zip.getEntriesInPhysicalOrder().asIterator();
    }

    /** Advances to the next regular file, and returns its name, or null at the end. */
    @Nullable
    String advanceToNextFile() throws IOException {
        closeContent();
        while (entries.hasNext()) {
            entry = entries.next();
            if (!entry.isDirectory() && !entry.isUnixSymlink()) {
                return entry.getName();
            }
        }
        entry = null;
        return null;
    }

    @Override
    public int read() throws IOException {
        byte[] single = new byte[1];
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (entry == null) {
            return -1;
        }
        if (content == null) {
            content = openContent(entry);
        }
        int count = content.read(bytes, offset, length);
        if (count >= 0) {
            checksum.update(bytes, offset, count);
        } else if (checksum.getValue() != entry.getCrc()) {
            throw new IOException(
                    "the archive is damaged: " + MessageFormatter.quoteInput(entry.getName()) + " has a wrong CRC");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            closeContent();
        }
    }

    private static ZipFile openArchive(SeekableByteChannel channel) throws IOException {
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("the zip archive is damaged or truncated", e);
        }
    }

    private InputStream openContent(ZipArchiveEntry file) throws IOException {
        String name = MessageFormatter.quoteInput(file.getName());
        if (file.getGeneralPurposeBit().usesEncryption()) {
            throw new IOException(name + " is encrypted; unpack the archive first");
        }
        ZipMethod method = ZipMethod.getMethodByCode(file.getMethod());
        // Zstandard needs a native library, which is not a dependency.
        if (!zip.canReadEntryData(file) || String.valueOf(method).startsWith("ZSTD")) {
            throw new IOException(name + " uses the compression method " + (method == null ? file.getMethod() : method)
                    + ", which is not read; unpack the archive first");
        }
        checksum.reset();
        return zip.getInputStream(file);
    }

    private void closeContent() throws IOException {
        if (content != null) {
            content.close();
            content = null;
        }
    }
}
