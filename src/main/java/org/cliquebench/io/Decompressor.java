package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Decompresses gzip, bzip2 and xz streams, and extracts the single file of a zip or tar archive. */
final class Decompressor {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int MAX_LAYERS = 4;
    private static final int SIGNATURE_LENGTH = 512;

    /** Every supported format has a non-text byte in this prefix; a tar header has NUL after its 100-byte name. */
    private static final int TEXT_PREFIX_LENGTH = 128;

    private static final int XZ_MEMORY_KIB = 256 << 10;

    /**
     * The decompressed size in bytes that is allowed at any compression ratio. Only small or very regular graphs have a
     * ratio above 20.
     */
    private static final long BASE_SIZE_LIMIT = 512L << 20;

    private static final long MAX_COMPRESSION_RATIO = 200;
    private static final String IGNORED_ENTRY =
            "(?is)(.*/)?(\\.[^/]*|(readme|licen[sc]e|meta\\.|ent\\.)[^/]*|[^/]*\\.(html?|md|pdf|png))?|__MACOSX/.*";

    private Decompressor() {}

    /** Advances to the next file of an archive, and returns its name, or null at the end. */
    private interface EntryIterator {
        @Nullable
        String readNextEntryName() throws IOException;
    }

    /** Counts the bytes that a {@link BufferedInputStream} reads. Commons IO's equivalent takes milliseconds to load. */
    private static final class CountingStream extends FilterInputStream {
        private long count;

        CountingStream(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count += Math.max(0, read);
            return read;
        }
    }

    /**
     * Returns the innermost stream of {@code raw}. Archive entries whose names fail {@code entryFilter} are skipped.
     */
    static BufferedInputStream decompressStream(InputStream raw, Predicate<String> entryFilter) throws IOException {
        CountingStream counted = new CountingStream(raw);
        BufferedInputStream in = new BufferedInputStream(counted, BUFFER_SIZE);
        for (int layer = 0; layer <= MAX_LAYERS; layer++) {
            InputStream inner = openInnerStream(in, entryFilter);
            if (inner == null) {
                return in;
            }
            in = new BufferedInputStream(limitSize(inner, counted), BUFFER_SIZE);
        }
        throw new IOException("it is compressed or archived more than " + MAX_LAYERS + " times");
    }

    private static @Nullable InputStream openInnerStream(BufferedInputStream in, Predicate<String> entryFilter)
            throws IOException {
        byte[] signature = InputFile.peekBytes(in, SIGNATURE_LENGTH).getBytes(ISO_8859_1);
        // A text file does not load commons-compress.
        if (startsWithText(signature)) {
            return null;
        }
        if (GzipCompressorInputStream.matches(signature, signature.length)) {
            // GZIPInputStream reads a further member only if available() is positive, which on a pipe depends on
            // timing.
            return new GZIPInputStream(
                    new ProxyInputStream(in) {
                        @Override
                        public int available() {
                            return 1;
                        }
                    },
                    BUFFER_SIZE);
        }
        if (BZip2CompressorInputStream.matches(signature, signature.length)) {
            return new BZip2CompressorInputStream(in, true);
        }
        if (XZUtils.matches(signature, signature.length)) {
            return new XZInputStream(in, XZ_MEMORY_KIB);
        }
        if (ZipArchiveInputStream.matches(signature, signature.length)) {
            ZipEntryStream zip = new ZipEntryStream(in);
            return openSingleEntry(zip, zip::advanceToNextFile, entryFilter);
        }
        if (TarArchiveInputStream.matches(signature, signature.length)) {
            TarArchiveInputStream tar = new TarArchiveInputStream(in);
            return openSingleEntry(tar, () -> findNextRegularFile(tar), entryFilter);
        }
        return null;
    }

    private static boolean startsWithText(byte[] signature) {
        for (int i = 0; i < Math.min(signature.length, TEXT_PREFIX_LENGTH); i++) {
            if (signature[i] >= 0 && signature[i] < ' ' && !Character.isWhitespace(signature[i])) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable String findNextRegularFile(TarArchiveInputStream tar) throws IOException {
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            // TarArchiveEntry.isFile is also true for links and special files.
            if (!(entry.isDirectory()
                    || entry.isSymbolicLink()
                    || entry.isLink()
                    || entry.isFIFO()
                    || entry.isCharacterDevice()
                    || entry.isBlockDevice())) {
                return entry.getName();
            }
        }
        return null;
    }

    /**
     * Opens the only entry of {@code archive} that passes {@code entryFilter}. Archives are read sequentially, so a
     * second matching entry is detected at the end of the first.
     */
    private static InputStream openSingleEntry(
            InputStream archive, EntryIterator entries, Predicate<String> entryFilter) throws IOException {
        String first;
        try {
            first = findNextEntry(entries, entryFilter);
            if (first == null) {
                throw new IOException("the archive holds no file to read");
            }
        } catch (IOException e) {
            archive.close();
            throw e;
        }
        return new ProxyInputStream(archive) {
            // TarArchiveInputStream.available() throws after the last entry.
            @Override
            public int available() {
                return 0;
            }

            @Override
            protected void afterRead(int count) throws IOException {
                String second = count < 0 ? findNextEntry(entries, entryFilter) : null;
                if (second != null) {
                    throw new IOException("the archive holds both " + MessageFormatter.quoteInput(first) + " and "
                            + MessageFormatter.quoteInput(second) + "; unpack it, and name one");
                }
            }
        };
    }

    private static @Nullable String findNextEntry(EntryIterator entries, Predicate<String> entryFilter)
            throws IOException {
        for (String name = entries.readNextEntryName(); name != null; name = entries.readNextEntryName()) {
            if (name.matches("\\[Content_Types].xml|mimetype|(xl|_rels|docProps)/.*")) {
                throw new IOException("it is a spreadsheet or a document; save it as CSV");
            }
            if (!name.matches(IGNORED_ENTRY) && entryFilter.test(name)) {
                return name;
            }
        }
        return null;
    }

    private static InputStream limitSize(InputStream decompressed, CountingStream compressed) {
        return new ProxyInputStream(decompressed) {
            private long total;

            @Override
            protected void afterRead(int count) throws IOException {
                total += Math.max(0, count);
                if (total > BASE_SIZE_LIMIT + MAX_COMPRESSION_RATIO * compressed.count) {
                    throw new IOException(
                            "it unpacks to more than " + (BASE_SIZE_LIMIT >> 20) + " MiB plus " + MAX_COMPRESSION_RATIO
                                    + " times its size, which is the limit; if it is valid, unpack it first");
                }
            }
        };
    }
}
