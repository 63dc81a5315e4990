package bpsw.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compressed files are read, and keys are refused by name. */
class PackedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void aCompressedFileReadsLikeThePlainOne(String kind) throws IOException {
        assertThat(read(packed(kind, "n\n7\n1,234\n[11, 13]".getBytes(UTF_16))).summary())
                .isEqualTo("1~ 2=7 3! 4=11 4=13");
        assertThat(read(packed(kind, ("9".repeat(1_100_000) + "\n7").getBytes(UTF_8))).summary()).isEqualTo("1! 2=7");
        assertThat(read(packed(kind, new byte[0])).summary()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void everyMemberIsReadAndNothingAfterThemIsIgnored(String kind) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(packed(kind, "7\n1".getBytes(UTF_8)));
        file.write(packed(kind, "1\n".getBytes(UTF_8)));
        assertThat(read(file.toByteArray()).summary()).isEqualTo("1=7 2=11");
        file.write("13\n17\n19\n23\n29\n".getBytes(UTF_8));
        assertThatThrownBy(() -> read(file.toByteArray())).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void aFileThatIsCutShortIsAnErrorAndGivesNoHalfNumber(String kind) throws IOException {
        List<BigInteger> cubes = LongStream.range(1000, 9000).mapToObj(i -> BigInteger.valueOf(i * i * i)).toList();
        byte[] whole = packed(kind, cubes.stream().map(n -> n + "\n").collect(Collectors.joining()).getBytes(UTF_8));
        for (int length : new int[] {5, whole.length / 2, whole.length - 1}) {
            Reading reading = new Reading();
            assertThatThrownBy(() -> new NumberReader(new ByteArrayInputStream(Arrays.copyOf(whole, length)))
                    .readList("", reading)).isInstanceOf(IOException.class).hasMessageContaining("cut short");
            assertThat(reading.numbers).isEqualTo(cubes.subList(0, reading.numbers.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512, 10_000})
    void aGzipFileMayBeFilledUpWithZeros(int zeros) throws IOException {
        byte[] file = packed("gz", "7\n11\n".getBytes(UTF_8));
        assertThat(read(Arrays.copyOf(file, file.length + zeros)).summary()).isEqualTo("1=7 2=11");
    }

    @Test
    void aBFileKeepsItsNameWhenCompressed() throws IOException {
        byte[] file = packed("gz", "1 341\n".getBytes(UTF_8));
        assertThat(Reading.ofList("b001567.txt.gz", new ByteArrayInputStream(file)).summary()).isEqualTo("1~ 1=341");
    }

    @Test
    void saysWhatIsInsideIfThatIsNoText() throws IOException {
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        try (TarArchiveOutputStream archive = new TarArchiveOutputStream(tar)) {
            archive.putArchiveEntry(new TarArchiveEntry("list.txt"));
            archive.closeArchiveEntry();
        }
        assertThatThrownBy(() -> read(tar.toByteArray())).hasMessageContaining("tar archive");
        assertThatThrownBy(() -> read(packed("gz", tar.toByteArray()))).hasMessageContaining("tar archive");
        assertThatThrownBy(() -> read(packed("gz", packed("gz", new byte[1])))).hasMessageContaining("twice");
        assertThatThrownBy(() -> read("(\265/\375".getBytes(ISO_8859_1))).hasMessageContaining("zstd");
    }

    @ParameterizedTest
    @CsvSource({"RSA, 512", "RSA, 1024", "EC, 256", "Ed25519, 255"})
    void aDerKeyIsRefusedByName(String algorithm, int bits) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        generator.initialize(bits);
        KeyPair keys = generator.generateKeyPair();
        for (byte[] der : List.of(keys.getPublic().getEncoded(), keys.getPrivate().getEncoded())) {
            assertThatThrownBy(() -> read(der)).hasMessageContainingAll("DER", "openssl pkey -inform DER");
        }
    }

    @Test
    void aLeadingZeroIsNoDer() throws IOException {
        for (String text : List.of("000\r\n", "010\t", "0\n0\n", "0 0\n")) {
            assertThat(Reading.ofList(text).numbers).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"PUBLIC KEY, pkey -pubin -in", "RSA PRIVATE KEY, pkey -in", "CERTIFICATE, x509 -in",
        "CERTIFICATE REQUEST, req -in", "DH PARAMETERS, INTEGER", "PKCS7, asn1parse", "PGP MESSAGE, program"})
    void aPemBlockIsOneErrorWithItsCommand(String kind, String command) throws IOException {
        String file = "7\n-----BEGIN " + kind + "-----\nMIIB+w==\n1234\n-----END " + kind + "-----\n11\n";
        Reading reading = Reading.ofList(file);
        assertThat(reading.summary()).isEqualTo("1=7 2! 6=11");
        assertThat(reading.problems.get(0)).contains("PEM", command);
        assertThat(Reading.ofHex(file).summary()).isEqualTo("1=7 2! 6=17");
    }

    private static Reading read(byte[] file) throws IOException {
        return Reading.ofList("", new ByteArrayInputStream(file));
    }

    private static byte[] packed(String kind, byte[] plain) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(kind, file)) {
            out.write(plain);
        }
        return file.toByteArray();
    }
}
