package bpsw.cli.theory;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryCommandsTest {
    private static CommandRun run(String line) {
        return CommandRun.of(line.split(" "));
    }

    private static List<JsonNode> json(String line) throws IOException {
        List<JsonNode> values = new ArrayList<>();
        for (String text : run(line + " --format json").lines()) {
            values.add(new ObjectMapper().readTree(text));
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count 341                                    | 0 | spsp       50 bases    | /spsp            | 50
            count 561                                    | 0 | 561 = 3 * 11 * 17      | /psp             | 320
            count 323 --d 5                              | 0 | tested at n+1          | /lpsp            | 289
            count 341 --d 5                              | 0 | tested at n-1          | /jacobi          | 1
            count 7                                      | 0 | passes as a prime      | /vpsp            | 21
            count 2^67-1                                 | 0 | not counted            | /vpsp            | null
            count (2^61-1)*(2^89-1) --factors 2^61-1     | 0 | * 618970019642690137   | /composite       | true
            theory proof 2047                            | 0 | factor: 23 divides n   | /factor          | 23
            theory proof 2047 --base 4                   | 1 | base, no proof         | /pass            | false
            theory proof 2047 --pair 1,-1                | 0 | n is not an slprp      | /d               | 5
            theory proof 2^127-1                         | 1 | no proof was sought    | /pass            | false
            theory reward 2047 --p 5 --q 5 --factor 23   | 1 | at step 3              | /conditions/2/holds | false
            theory shares --to 12                        | 0 | 1 of the 4 odd primes  | /odd             | 4
            theory local 11 --p 2 --q 4                  | 0 | 1/ord(Q) = 1/5         | /all/v           | 1/5
            theory local 7 --p 3 --q 2                   | 0 | not counted            | /admissible      | null
            theory claims --to 11                        | 0 | p = 11, P = 7, Q = 5   | /id              | case-1-prime
            theory pairs 341                             | 0 | P = 27, Q = 47: passes | /sprp            | false
            theory residue 2                             | 0 | p = 7 (mod 8)          | /a               | 7
            theory korselt 561                           | 0 | It is a Carmichael     | /factors/2/prime | 17
            theory korselt 341                           | 1 | It is not              | /pass            | false
            theory carmichael --to 4e9                   | 0 | 151 * 751 * 28351      | /n               | 3215031751
            theory carmichael --to 10^4 --base 3         | 0 | 8911 = 7 * 19 * 67     | /constructed     | false
            theory mersenne --to 30 --k 0                | 0 | 2^29-1 passes with P   | /exponent        | 11
            theory pomerance 50 --k 2                    | 0 | 1 in P_2(50)           | /primes/0        | 83
            theory pomerance 50 --product 83,83,83       | 1 | twice: not so for 83   | /pass            | false
            """)
    void printsTextAndJson(String line, int status, String text, String pointer, String value) throws IOException {
        CommandRun run = run(line);
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).contains(text);
        assertThat(json(line).get(0).at(pointer).asText()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count 10                           | odd and at least 3
            count -7                           | odd and at least 3
            count 2^9000+1                     | at most 8192 bits
            count 15 --d 5                     | prime to n
            count 15 --factors 7               | 7 is not a factor
            count 2^67-1 --vpsp                | the limit is 100000000
            count 15 --format xml              | xml
            theory                             | subcommand
            theory proof 15 --factor 3 --base 4 | only one of
            theory proof 15 --pair 1           | two numbers
            theory reward 15 --p 1             | --q
            theory shares --to 10^11           | from 4 to 10000000000
            theory local 15 --p 1 --q 2        | must be prime
            theory claims --to 1000            | from 3 to 100
            theory pairs 10^6+1                | from 3 to 20000
            theory residue 0                   | positive
            theory carmichael --to 10^15       | to 100000000000000
            theory mersenne --to 5000          | from 3 to 3000
            theory pomerance 1000              | from 2 to 300
            """)
    void refusesBadInputAndPrintsNoResult(String line, String message) {
        CommandRun run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"count", "theory", "theory proof", "theory reward", "theory shares", "theory local",
        "theory claims", "theory pairs", "theory residue", "theory korselt", "theory carmichael", "theory mersenne",
        "theory pomerance"})
    void helpHasAnExample(String command) {
        assertThat(run(command + " --help").out()).contains("Example:", "  bpsw " + command + " ");
    }

    @ParameterizedTest
    @CsvSource({"lemma-8, right, holds for", "case-1-u, slip, a slip of", "lemma-4-proof, slip, a slip of",
        "lemma-8-injective, error, an error in", "proposition-3-odd, supplement, does not claim"})
    void aClaimSaysHowItStandsToThePaper(String id, String kind, String words) throws IOException {
        assertThat(json("theory claims --to 7")).filteredOn(claim -> claim.get("id").asText().equals(id))
                .singleElement().matches(claim -> claim.get("kind").asText().equals(kind));
        assertThat(run("theory claims --to 7").out().split("\\n(?! )")).filteredOn(text -> text.startsWith(id + ":"))
                .singleElement().asString().contains(words);
    }

    @Test
    void everyTheoremThatTheClaimsCiteIsStatedInCoqInTheSameOrder() throws IOException {
        String source = Files.readString(Path.of("proofs/coq/Section7/Claims.v"));
        List<String> cited = json("theory claims --to 3").stream().map(claim -> claim.get("theorem").asText()).toList();
        assertThat(cited).hasSize(48);
        assertThat(Pattern.compile("(?m)^Theorem (\\w+)").matcher(source).results().map(match -> match.group(1)))
                .containsSequence(cited);
    }

    @Test
    void countsThatCanBeLargeAreStrings() throws IOException {
        assertThat(json("count 3215031751").get(0).get("psp").textValue())
                .isEqualTo(Long.toString(150L * 750 * 28_350));
    }
}
