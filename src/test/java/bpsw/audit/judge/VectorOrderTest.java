package bpsw.audit.judge;

import static bpsw.audit.judge.explain.Scene.caseOf;
import static bpsw.audit.judge.explain.Scene.oddComposite;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.vectors.Operation;
import bpsw.vectors.ProtocolCase;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VectorOrderTest {
    @Test
    void everyOperationHasItsShortCasesFirstAndLongCompositesComeBeforeLongPrimes() {
        assertThat(lines(130, Operation.PRIME, Operation.JACOBI)).startsWith("prime 17", "prime 19", "prime 0")
                .containsSubsequence("jacobi 2 21", "prime 1373653", "prime 2147483647", "prime 3215031751",
                        "prime 18446744073709551557", "prime 18446744073709551615", "jacobi 2 18446744073709551557",
                        "prime 3317044064679887385961981", "prime 618970019642690137449562111");
    }

    @Test
    void eachFormOpensWithTwoCasesThatPassAndHavePositiveNumbersOfFiveToEightBits() {
        assertThat(ordered("lprp", "3", "257", "251", "21", "17", "17 0 3", "17 1 -1", "23 3 1", "13"))
                .containsExactly("17", "251", "23 3 1", "3", "13", "21", "17 0 3", "17 1 -1", "257");
        assertThat(ordered("prime", "0", "17", "19", "23")).containsExactly("17", "19", "0", "23");
        assertThat(ordered("prime", "0", "257")).containsExactly("0", "257");
    }

    @Test
    void above64BitsTheCompositesOfARoundComeBeforeItsPrimes() {
        String[] order = Stream.of("18446744073709551557", oddComposite(64, 0), oddComposite(130, 0),
                "18446744073709551629", oddComposite(131, 0)).map(Object::toString).toArray(String[]::new);
        assertThat(ordered("prime", order[4], order[3], order[2], order[0], order[1])).containsExactly(order);
    }

    @Test
    void noCaseThatFitsIsLostButThoseForManyBasesThatALongerOneCovers() {
        assertThat(lines(2048, Operation.PRIME)).hasSize((int) ProtocolCase.read(Operation.PRIME).stream()
                .filter(each -> each.request().bits() <= 2048).count());
        assertThat(VectorOrder.of(List.of(Operation.PRIME), 8000)).map(each -> each.request().bits())
                .filteredOn(bits -> bits > 2048).as("for the bases up to 541, 1009 and 1619, and then a prime")
                .containsExactly(2308, 4389, 7167, 4096);
    }

    private static List<String> ordered(String operation, String... arguments) {
        return VectorOrder.ordered(Stream.of(arguments).map(each -> caseOf(operation + " " + each)).toList()).stream()
                .map(each -> each.request().toString().substring(operation.length() + 1)).toList();
    }

    private static List<String> lines(int maxBits, Operation... operations) {
        return VectorOrder.of(List.of(operations), maxBits).stream()
                .map(each -> each.request().toString()).toList();
    }
}
