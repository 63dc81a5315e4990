package bpsw.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bpsw.oracle.OutsideData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables ¶ ends a line, and the second column is a {@link Reading#summary}. */
class ListLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            ¶# a¶7 # b¶  ¶// c¶11                | 3=7 6=11
            "7"¶="11"¶'13¶17,,¶,,¶"19" # "a"     | 1=7 2=11 3=13 4=17 6=19
            "# a, b"¶"7 # c, d"                  | 2=7
            ```text¶7¶```                        | 2=7
            7¶\ufeff11¶\032¶                     | 1=7 2=11
            7¶1,234¶1.5E+15¶1 234¶7 -3¶5\t-3¶11  | 1=7 2! 3! 4! 5! 6! 7=11
            7¶#N/A¶#DIV/0!¶""¶31#x¶7 // 2        | 1=7 2! 3! 4! 5! 6!
            2020-06-01¶12/3/2004¶(2020-06-01)    | 1! 2! 3=2013
            """)
    void readsLinesAsPeopleWriteThem(String file, String summary) throws IOException {
        assertReads(file, summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Primes found in 2024¶====¶¶n¶7¶n¶11 | 1~ 2~ 4~ 5=7 7=11
            Column1¶7¶oops¶11                   | 1~ 2=7 3! 4=11
            (by size, 2nd series)¶7             | 1~ 2=7
            Table 2¶7                           | 1~ 2=7
            12x3¶7                              | 1! 2=7
            l23¶7                               | 1! 2=7
            deadbeef¶7                          | 1! 2=7
            prime = 97¶7                        | 1! 2=7
            alice,97¶bob,101                    | 1! 2!
            NaN¶7                               | 1! 2=7
            Our report¶""¶n¶""¶7                | 1~ 3~ 4! 5=7
            n¶oops¶7                            | 1~ 2! 3=7
            Values¶about 913¶7                  | 1~ 2! 3=7
            One¶Two¶Three¶Four¶Five¶Six¶7       | 1~ 2~ 3~ 4~ 5~ 6! 7=7
            """)
    void skipsHeadingsButNeverAMistypedNumber(String file, String summary) throws IOException {
        assertReads(file, summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12\\¶  34 \\¶56¶7      | 1=123456 4=7
            2^5-\\ # a¶1           | 1=31
            7 # see C:\\¶11        | 1=7 2=11
            7¶folder\\¶11          | 1=7 2! 3=11
            12\\¶¶7¶11             | 1! 4=11
            12O\\¶34¶11            | 1! 3=11
            12\\¶ ¶>  34\\¶ ¶>  56 | 1=123456
            7¶12\\                 | 1=7 2!
            1 20\\¶47¶2 3277       | 1~ 1=2047 3=3277
            """)
    void joinsContinuedLines(String file, String summary) throws IOException {
        assertReads(file, summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2047¶2 3277            | 1~ 1=2047 2=3277
            1 341¶2 561¶3 645¶4 1105 | 1~ 1=341 2=561 3=645 4=1105
            1 341¶2 561              | 1! 2!
            1 341¶97                 | 1! 2=97
            3 5                      | 1!
            3 5¶11 13                | 1! 2!
            70 5¶71 -7               | 1~ 1=5 2=-7
            1 2¶3¶3 5¶9 23¶12 345    | 1~ 1=2 2! 3=5 4=23 5!
            """)
    void takesABFileOnlyWhenItCannotBeGroupedDigits(String file, String summary) throws IOException {
        assertReads(file, summary);
    }

    @Test
    void aBFileIsAlsoKnownByItsName() throws IOException {
        assertThat(Reading.ofList("b001567.txt", bytes("1 341\n2 561\n")).summary()).isEqualTo("1~ 1=341 2=561");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b001262", "b217120", "b217255", "b217719"})
    void readsRealBFilesUnderAnyName(String name) throws IOException {
        try (InputStream in = Files.newInputStream(OutsideData.file("oeis/" + name + ".txt"))) {
            assertThat(Reading.ofList("renamed", in).numbers.stream().map(BigInteger::longValueExact))
                    .isEqualTo(OutsideData.oeis(name));
        }
    }

    @Test
    void noPartOfAnOverlongNumberIsReadAsAnother() throws IOException {
        String overlong = "9".repeat(1_100_000);
        assertReads("7¶" + overlong + "¶11", "1=7 2! 3=11");
        assertReads(overlong + "\\¶13\\¶13¶11", "1! 4=11");
        assertReads("13\\¶" + overlong + "\\¶13¶11", "1! 4=11");
        assertReads(("9".repeat(100) + "\\¶").repeat(20_000) + "13¶11", "1! 20002=11");
    }

    @Test
    void anUndecodableByteMattersOnlyInANumber() throws IOException {
        Reading reading = Reading.ofList("", bytes("numéro\n7 # café\n1\240000\n"));
        assertThat(reading.summary()).isEqualTo("1~ 2=7 3!");
        assertThat(reading.problems.get(0)).contains("UTF-8");
    }

    @Test
    void saysWhatANonTextFileIs() {
        Map.of("PK\003\004", "spreadsheet", "7z\274\257", "7-Zip", "%PDF-1.4", "PDF")
                .forEach((start, kind) -> assertThatThrownBy(() -> Reading.ofList("", bytes(start)))
                        .isInstanceOf(IOException.class).hasMessageContaining(kind));
    }

    private static InputStream bytes(String latin1) {
        return new ByteArrayInputStream(latin1.getBytes(ISO_8859_1));
    }

    private static void assertReads(String file, String summary) throws IOException {
        assertThat(Reading.ofList(file.replace('¶', '\n')).summary()).isEqualTo(summary);
    }
}
