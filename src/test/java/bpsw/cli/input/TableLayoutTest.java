package bpsw.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables ¶ ends a line, and the last column is a {@link Reading#summary}. */
class TableLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '@', textBlock = """
            n ! id,n¶1,7¶2, "11"                   ! 2=7 3=11
            n ! Keys, 2024¶¶id; N ¶1,5;7           ! 1~ 4=7
            n ! N,n¶5,7                            ! 2=7
            n ! n¶7¶n¶11                           ! 2=7 4=11
            n ! #,n¶1,7                            ! 2=7
            n ! sep=;¶id;n¶1;="7"                  ! 3=7
            n ! id\tn¶\t7                          ! 2=7
            n ! id,n¶1,7,¶,,¶2,11,                 ! 2=7 4=11
            n ! note,n¶"a, ""b""¶5,5¶c",7¶5" d,11  ! 2=7 5=11
            2 ! id,value¶1,7¶2,2^5-1 # a           ! 1~ 2=7 3=31
            n ! note,n¶"7\\¶¶# a",11                ! 2=11
            2 ! alice,7¶bob,11                     ! 1=7 2=11
            2 ! 1 341¶2   561                      ! 1=341 2=561
            2 ! id,value¶a;b,7                     ! 1~ 2=7
            2 ! a b¶1 7                            ! 1~ 2=7
            n ! n;k¶1;5;2¶2;7;3                    ! 2~ 2=5 3=7
            n ! # by me, n¶id,n¶#7,11¶# a, b¶2,13  ! 1~ 3=11 5=13
            n ! n,dir¶1\\¶1,a¶7,2024\\¶11,b        ! 2=11 4=7 5=11
            1 ! 7¶11                               ! 1=7 2=11
            """)
    void findsTheColumn(String column, String file, String summary) throws IOException {
        assertThat(read(file, column).summary()).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,1,234,x   | 4 cells where the table has 3
            1,1,234,    | 4 cells where the table has 3
            1,"1,234",x | comma
            1,1.5E+15,x | rounded
            1,,x        | column 2 is empty
            1           | has no column 2
            1,"13,x     | quotes
            """)
    void aBadRowLosesNoOther(String row, String cause) throws IOException {
        Reading reading = read("id,n,note¶1,7,x¶" + row + "¶3,11,\"y\"¶4,17,z", "n");
        assertThat(reading.summary()).isEqualTo("2=7 3! 4=11 5=17");
        assertThat(reading.problems.get(0)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1729 7 13 19¶62745 3 5 47 89¶7 7      | 1=1729 2=62745 3=7
            2 | 2047 23 89¶1152271 43 127 211         | 1=23 2=43
            2 | S 2047 23:11 89:11¶C 1729 7:3 13:12 19:18 | 1=2047 2=1729
            1 | 7: 7¶323: 17 19                       | 1=7 2=323
            n | n,factors¶2047,23,89¶1729,7,13,19     | 2=2047 3=1729
            1 | 7 prime¶9 not prime                   | 1=7 2=9
            1 | 7¶2^5 - 1¶1 234¶- 11                  | 1=7 2! 3! 4!
            2 | 1 7¶key 2 11¶3 1 234                  | 1=7 2! 3!
            n | n;k¶1;NA;2¶2;7;3                      | 2~ 2! 3=7
            n | id;n¶1;7¶2;5;11                       | 2=7 3!
            n | n,note¶7,a¶- 11,b                     | 2=7 3!
            """)
    void aLongerRowIsReadOnlyIfItsColumnIsSafe(String column, String file, String summary) throws IOException {
        assertThat(read(file, column).summary()).isEqualTo(summary);
    }

    @Test
    void twoStrayQuotesSwallowNothingBetweenThem() throws IOException {
        assertThat(read("id,n¶\"a,5¶b,7¶\"c,11¶d,13", "n").summary()).isEqualTo("2! 3=7 4! 5=13");
    }

    @Test
    void aGivenDelimiterIsTheOnlyOne() throws IOException {
        assertThat(Reading.ofColumn("user:n\na,b:7", "n", ':').summary()).isEqualTo("2=7");
        assertThat(Reading.ofColumn("user   n\na,b  7", "n", ' ').summary()).isEqualTo("2=7");
    }

    @Test
    void aColumnThatIsMissingOrThereTwiceStopsTheFile() {
        assertThatThrownBy(() -> read("id,m¶1,7", "n")).hasMessageContaining("no header names a column 'n'");
        assertThatThrownBy(() -> read("n,n¶5,7", "n")).hasMessageContaining("2 columns of that name");
    }

    private static Reading read(String file, String column) throws IOException {
        return Reading.ofColumn(file.replace('¶', '\n'), column, null);
    }
}
