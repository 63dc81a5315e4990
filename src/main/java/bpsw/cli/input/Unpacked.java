package bpsw.cli.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** The bytes inside a gzip, bzip2 or xz file. Every member is read, since pbzip2 and cat make files of several. */
final class Unpacked extends InputStream {
    /** Twice what xz -9 needs. */
    private static final int MOST_MEBIBYTES = 128;

    private final String kind;
    private final InputStream bytes;

    Unpacked(String kind, InputStream packed) throws IOException {
        this.kind = kind;
        InputStream in = new BufferedInputStream(packed);
        try {
            bytes = kind.equals("gzip") ? GzipCompressorInputStream.builder().setDecompressConcatenated(true)
                            .setOnMemberEnd(member -> skipZeros(in)).setInputStream(in).get()
                    : new CompressorStreamFactory(true, MOST_MEBIBYTES * 1024).createCompressorInputStream(kind, in);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    long packedBytesRead() {
        return ((InputStreamStatistics) bytes).getCompressedCount();
    }

    /** Nobody types a compressed file, so its next byte is always worth waiting for. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return bytes.read(into, offset, length);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static void skipZeros(InputStream in) throws IOException {
        do {
            in.mark(1);
        } while (in.read() == 0);
        in.reset();
    }

    private IOException unreadable(IOException cause) {
        return new IOException("its " + kind + " data " + (cause instanceof MemoryLimitException
                ? "need more than the limit of " + MOST_MEBIBYTES + " MiB to unpack; unpack the file first"
                : "are damaged or cut short, so numbers may be missing or wrong"), cause);
    }
}
