package bpsw.cli.census;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import bpsw.oracle.Paper;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CensusCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsATableLikeThePapers() {
        assertThat(census("--to 10^4")).isEqualTo(new CommandRun(0, """
                Method A*, 0 <= n < 10000
                 n <  psp(2)  spsp(2)  lpsp  slpsp  vpsp  Q=+-1  other Q  also lpsp
                10^2       0        0     0      0     0      0        0          0
                10^3       3        0     2      0     1      0        1          0
                10^4      22        5     9      2     1      0        1          0
                """, ""));
    }

    @Test
    void countsAsCsvAndJson() throws Exception {
        assertThat(census("--from 341 --to 913 --format csv").lines()).containsExactly(
                "to,psp,spsp,lpsp,slpsp,vpsp,vpspUnitQ,vpspOtherQ,lpspAndVpsp", "913,3,0,1,0,0,0,0,0");
        JsonNode json = new ObjectMapper().readTree(census("--to 1e5 --format json").out());
        for (String kind : List.of("psp", "spsp", "lpsp", "slpsp", "vpsp")) {
            assertThat(json.get(kind).longValue()).isEqualTo(Paper.row("table1", "10^5").number(kind));
            assertThat(json.at("/rows/2/" + kind).longValue()).isEqualTo(Paper.row("table1", "10^4").number(kind));
        }
        assertThat(census("--from 2^63-2 --to 2^63 --method R --seed 7 --format json").out())
                .startsWith("{\"version\":1,\"method\":\"R\",\"seed\":\"7\",\"from\":\"9223372036854775806\","
                        + "\"to\":\"9223372036854775808\",");
    }

    @Test
    void listsInEveryFormat() {
        assertThat(census("--to 60000 --list slpsp").lines().stream().map(Long::valueOf))
                .containsExactlyElementsOf(Paper.firstTen("slpsp"));
        assertThat(census("--to 600 --list psp --format bfile --no-sieve").lines()).containsExactly("1 341", "2 561");
        assertThat(census("--from 400 --to 600 --list psp --format bfile").lines())
                .containsExactly("# Index 1 is the first psp from 400 on.", "1 561");
        assertThat(census("--to 3000 --list spsp --format csv").lines())
                .containsExactly("n,psp,spsp,lpsp,slpsp,vpsp", "2047,1,1,0,0,0");
        assertThat(census("--to 3000 --list vpsp --format json").lines())
                .containsExactly("{\"version\":1,\"n\":\"913\",\"kinds\":[\"vpsp\"]}");
    }

    @Test
    void kindsThatWereNotSearchedHaveNoColumn() throws Exception {
        assertThat(census("--to 1000 --kinds lpsp,psp").out()).isEqualTo("""
                Method A*, 0 <= n < 1000, only psp,lpsp
                 n <  psp(2)  lpsp
                10^2       0     0
                10^3       3     2
                """);
        assertThat(CommandRun.of("census", "--to", "1000", "--kinds", "PSP, lpsp"))
                .isEqualTo(census("--to 1000 --kinds lpsp,psp"));
        assertThat(census("--to 914 --from 100 --kinds vpsp --format csv").lines())
                .containsExactly("to,vpsp,vpspUnitQ,vpspOtherQ", "914,1,0,1");
        assertThat(census("--to 100 --kinds spsp --format json").out()).contains("\"spsp\":0").doesNotContain("lpsp");
        assertThat(census("--to 3000 --kinds spsp,lpsp --list spsp --format csv --plot @some.svg --sieve").lines())
                .containsExactly("n,spsp,lpsp", "2047,1,0");
        assertThat(Files.readString(folder.resolve("some.svg"))).contains("spsp(2): 1").doesNotContain("vpsp");
    }

    @Test
    void mergedShardsPrintAndPlotAsOneRunDoes() throws Exception {
        for (String shard : List.of("1", "2")) {
            assertThat(census("--to 1e5 --shard " + shard + "/2 --out @" + shard).status()).isZero();
        }
        assertThat(census("merge @2 @1 --plot @merged.svg")).isEqualTo(census("--to 1e5 --plot @whole.svg"));
        assertThat(folder.resolve("merged.svg")).hasSameBinaryContentAs(folder.resolve("whole.svg"));
        assertThat(census("merge @1 @2 --list lpsp")).isEqualTo(census("--to 1e5 --list lpsp"));
    }

    @ParameterizedTest
    @CsvSource({"--to 1e5, psp(2): 78", "--to 1, vpsp: 0", "--from 2^63-99 --to 2^63, 9223372036854775808"})
    void aPlotIsWellFormedAndNamesItsCounts(String range, String label) throws Exception {
        assertThat(census(range + " --plot @plot.svg").status()).isZero();
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains(label);
        assertThat(Files.readString(folder.resolve("plot.svg"))).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"--from 5 | needs --to", "--to 2^63+1 | at most 2^63",
        "--from -1 --to 9 | negative", "--from 9 --to 9 | less than", "--to 9 --threads 0 | threads",
        "--to 9 --shard 1-2 | I/N", "--to 9 --shard 0/2 | from 1 to N", "--to 9 --format bfile | needs --list",
        "--to 9 --list prime | --list", "--to 9 --seed 2 | --method R", "--to 1e18 --plot @none/a.svg | --plot",
        "--to 9 --kinds psp,prime | --kinds", "--to 9 --kinds psp --list vpsp | --kinds are psp",
        "--to 9 --sieve --no-sieve | cannot go together", "--to 9 --kinds , | one kind",
        "--to 1e18 --plot @. | --plot", "merge | DIR", "merge @none | no such file", "--to 9 merge @. | cannot come"})
    void badUsageIsNamedAtOnce(String arguments, String message) {
        CommandRun run = census(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    /** An at-sign stands for the scratch folder. */
    private CommandRun census(String arguments) {
        return CommandRun.of(Stream.of(("census " + arguments).split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }
}
