package bpsw.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables ¶ ends a line, and a result is a {@link Reading#summary}. */
class LayoutChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '@', textBlock = """
            1 - 323¶2 - 377         !   ! INDEXED ! 1=323 2=377
            1 - 2^5-1¶2 - 2^7-1     !   ! INDEXED ! 1=31 2=127
            17-323¶18-377           !   ! INDEXED ! 1=323 2=377
            17 - 323¶18 - 377       !   ! LINES   ! 1=-306 2=-359
            0, 323¶1, 377           !   ! INDEXED ! 1=323 2=377
            0, 323¶1, 377           !   ! LIST    ! 1=0 1=323 2=1 2=377
            1: 323¶2: 377           !   ! INDEXED ! 1=323 2=377
            5 459¶5,777             !   ! LINES   ! 1=5459 2=5777
            323 377 1159            !   ! LIST    ! 1=323 1=377 1=1159
            7 -11 -13               !   ! LIST    ! 1=7 1=-11 1=-13
            {17: 1, 19: 2}          !   ! POWERS  ! 1=17 1=19
            {"17": 1, "19": 2}      !   ! POWERS  ! 1=17 1=19
            {"0": 323, "1": 377}    !   ! JSON    ! 1~ 1~ 1=323 1=377
            m¶5,459¶5,777           ! 1 ! TABLE   ! 1~ 2=5 3=5
            2^5 - 1                 ! 1 ! TABLE   ! 1=32
            m;k¶8;323;2¶3;377;5     ! m ! INDEXED ! 2~ 2=323 3=377
            m;k¶8;323;2¶3;377;5     ! m ! TABLE   ! 2=8 3=3
            m,k¶7,"¶323,"¶11,a      ! m ! TABLE   ! 2=7 4=11
            """)
    void twoReadingsAreRefusedWithTheLayoutThatSettlesThem(String file, String column, Layout layout, String result) {
        Reading unasked = Reading.of(file.replace('¶', '\n'), null, column, null);
        assertThat(unasked.summary()).containsPattern("^(\\d~ )*\\d!");
        assertThat(unasked.problems.get(0)).containsIgnoringCase("--layout " + layout);
        assertThat(Reading.of(file.replace('¶', '\n'), layout, column, null).summary()).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            323, 17, 19¶7, 11                | 1~ 1=323 2!
            7, 11¶323, 17, 19                | 1=7 1=11 2=323 2=17 2=19
            7, 7¶11, 11¶323, 17, 19          | 1~ 1=7 2=11 3=323
            7, 7¶11, 13                      | 1=7 1=7 2=11 2=13
            1, 1, 1                          | 1=1 1=1 1=1
            323 - 17 * 19¶377 - 13 * 28      | 1~ 1=323 2!
            323 = 17 * 19¶[7, 11]¶1000 - 3   | 1~ 1=323 2=7 2=11 3=997
            2 2¶3 3¶4 2 2                    | 1~ 1=2 2=3 3=4
            100-200¶7                        | 1=-100 2=7
            1, 2¶3, 5                        | 1=1 1=2 2=3 2=5
            ```¶{"a": [7, null]}¶```         | 2~ 2=7 2~
            1 2047¶[7, 11]                   | 1~ 1=2047 2!
            """)
    void theFirstLineThatTellsLayoutsApartFixesOne(String file, String result) {
        assertThat(Reading.of(file.replace('¶', '\n'), null, null, null).summary()).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            1105 [5, 13, 18]¶7               | 1! 2=7
            1105 = [5,¶13,¶17]¶7             | 1! 4=7
            1105 = 5 * 13 *¶17¶7             | 1! 3=7
            2^5¶ - 1¶7                       | 1! 3=7
            2^5 -¶1¶7                        | 1! 3=7
            {"a": [7, 11¶59]}                | 1~ 1=7 0!
            {"a": [7, 11                     | 1~ 1=7 0!
            """)
    void noFragmentIsTested(String file, String result) {
        assertThat(Reading.of(file.replace('¶', '\n'), null, null, null).summary()).isEqualTo(result);
    }

    @Test
    void aBFileMaySkipAnIndexAfterItsWidestLine() {
        assertThat(Reading.of("1 " + "7".repeat(50) + "\n5 97\n6 1105", null, null, null).numbers).hasSize(3);
    }

    @Test
    void aTypedLineIsAnsweredBeforeTheNextIsAskedFor() throws IOException {
        List<String> typed = List.of("7\n", "2^5 - 1\n", "323 = 17 * 19\n", "9".repeat(60) + "\n",
                "13, ".repeat(20) + "7\n", "[7, 11]\n");
        Reading reading = new Reading();
        List<Integer> answered = new ArrayList<>();
        InputStream keyboard = new InputStream() {
            private InputStream line = InputStream.nullInputStream();

            @Override
            public int available() throws IOException {
                return line.available();
            }

            @Override
            public int read() throws IOException {
                if (line.available() == 0 && answered.size() < typed.size()) {
                    line = new ByteArrayInputStream(typed.get(answered.size()).getBytes(UTF_8));
                    answered.add(reading.numbers.size());
                }
                return line.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1));
            }
        };
        new NumberReader(keyboard).readList("", reading);
        assertThat(answered).containsExactly(0, 1, 2, 3, 4, 25);
    }
}
