package bpsw.audit.talk;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedAnswerTest {
    @ParameterizedTest
    @ValueSource(strings = {"1", "True\r\n", "yes", "PRIME", "11 (17) is prime", "7: probable-prime (step: V = 0)",
        "isPrime(7) = true", "Is 7 prime? Yes.", "testing 7\n7 is probably prime.\n\n", "PROBABLY_PRIME",
        "2", "17: 2", "17: 17", "17: 1"})
    void readsAPrime(String output) {
        assertThat(PrintedAnswer.read(Audits.request("prime 17"), output)).contains("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "false", "No", "composite", "9 (9) is not prime", "9 isn't prime", "non-prime",
        "1 is not a prime number", "9: composite, residue = 1", "prime: 0", "NOT_PRIME", "prime\nnot prime",
        "9 is not a probable prime", "17: 3 5", "17: 2^4", "17:", "17: 0"})
    void readsAComposite(String output) {
        assertThat(PrintedAnswer.read(Audits.request("prime 17"), output)).contains("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3", "10", "21", "9: 3 3", "17: 5",
        "usage: prime N", "error: 1", "prime or not", "primes"})
    void guessesAtNothingElse(String output) {
        assertThat(PrintedAnswer.read(Audits.request("prime 17"), output)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            next 7     | 11              | 11
            next 7     | next(7) = 11.   | 11
            previous 3 | -1              | -1
            next 7     | unsupported     | unsupported
            prime 0    | 0: 0            | 0
            next 7     | 0x11            |
            next 7     | 1.1e+21         |
            next 7     | error: 7        |
            """)
    void readsANeighbourFromTheEndOfTheLine(String request, String output, String reply) {
        assertThat(PrintedAnswer.read(Audits.request(request), output)).isEqualTo(Optional.ofNullable(reply));
    }
}
