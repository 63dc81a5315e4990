package bpsw.cli.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;

/** The characters of a file, and a map from a count of them to about as many bytes. Bad bytes become U+FFFD. */
record DecodedText(Reader reader, LongUnaryOperator bytesAt) {
    private static final int TAR_HEADER_BYTES = 512;
    private static final Map<String, String> PACKED = Map.of("\037\213", "gzip", "BZh", "bzip2", "\3757zX", "xz");
    private static final Map<String, String> NOT_TEXT = Map.of(
            "\\(\265/\375", "is compressed with zstd; unpack it first, as with zstdcat",
            "7z\274\257", "is a 7-Zip archive; take the list out of it first",
            "PK\003\004", "is a spreadsheet or a zip archive; save it as CSV or text",
            "\320\317\021\340", "is a spreadsheet or an office document; save it as CSV or text",
            ".{257}ustar(  )?\0", "is a tar archive; take the list out of it first, as with tar xf",
            "%PDF", "is a PDF; save the numbers as text",
            KeyFiles.DER_START, KeyFiles.DER_ADVICE);
    /** An encoding is known by its byte-order mark, or by where the first character has its zero bytes. */
    private static final Map<String, String> ENCODINGS = Map.of(
            "(\377\376|[^\0]\0)\0\0", "UTF-32LE", "\0\0(\376\377|\0[^\0])", "UTF-32BE",
            "(?!..\0\0)(\377\376|[^\0]\0(.[\0 ]|\\z))", "UTF-16LE", "\376\377|\0[^\0]([\0 ].|\\z)", "UTF-16BE");

    static DecodedText of(InputStream source) throws IOException {
        InputStream in = new BufferedInputStream(source);
        in.mark(TAR_HEADER_BYTES);
        String start = "";
        int next = 0;
        // Someone may be typing, so do not wait for bytes past the end of a short first line.
        while (next >= 0 && start.length() < TAR_HEADER_BYTES && (in.available() > 0
                || (start.length() < 4 && !start.matches("(?s)(.|[^\0]{2})[\r\n]")))) {
            next = in.read();
            start += next < 0 ? "" : String.valueOf((char) next);
        }
        in.reset();
        InputStream whole = next < 0 ? new ByteArrayInputStream(in.readNBytes(start.length())) : in;
        String packing = lookUp(PACKED, start, "");
        if (!packing.isEmpty() && !(source instanceof Unpacked)) {
            Unpacked unpacked = new Unpacked(packing, whole);
            return new DecodedText(of(unpacked).reader(), characters -> unpacked.packedBytesRead());
        }
        String refusal = packing.isEmpty() ? lookUp(NOT_TEXT, start, "") : "is compressed twice; unpack it once first";
        if (!refusal.isEmpty()) {
            throw new IOException(refusal);
        }
        Charset charset = Charset.forName(lookUp(ENCODINGS, start, "UTF-8"));
        int bytesPerCharacter = "0".getBytes(charset).length;
        return new DecodedText(new InputStreamReader(whole, charset), characters -> characters * bytesPerCharacter);
    }

    private static String lookUp(Map<String, String> signatures, String start, String otherwise) {
        return signatures.keySet().stream().filter(key -> Pattern.compile("(?s)" + key).matcher(start).lookingAt())
                .sorted().findFirst().map(signatures::get).orElse(otherwise);
    }
}
