package bpsw.proofcheck.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.proofcheck.openjml.MutantCheck.Mutant;
import bpsw.proofcheck.shared.Sources;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MutantCheckTest {
    private static final String PATH = Sources.CORE + "A.java";
    private static final Sources SOURCES = new Sources(Map.of(PATH, """
            import java.math.BigInteger;
            class A {
                enum E { X, Y }
                //@ ensures i < 1 && true;
                boolean f(int i) {
                    return i /* - */ < 1; // true
                }
                Object g(BigInteger n, boolean b) {
                    f(0);
                    return !b ? n.add(BigInteger.ONE) : E.Y;
                }
            }
            """));

    @Test
    void changesTheJavaAndLeavesTheJmlAlone() throws IOException {
        assertThat(rounds().stream().flatMap(List::stream).map(mutant -> mutant.name(SOURCES)))
                .containsExactlyInAnyOrder("A.f: return true;", "A.f: return false;", "A.f: return i /* - */ <= 1;",
                        "A.f: return i /* - */ >= 1;", "A.g: drops f", "A.g: return b ? n.add(BigInteger.ONE) : E.Y;",
                        "A.g: return !b ? n.subtract(BigInteger.ONE) : E.Y;",
                        "A.g: return !b ? n.add(BigInteger.TWO) : E.Y;",
                        "A.g: return !b ? n.add(BigInteger.ONE) : E.X;");
    }

    @Test
    void aRoundHasOneMutantOfEachMethod() throws IOException {
        assertThat(rounds()).map(List::size).containsExactly(2, 2, 2, 2, 1);
        assertThat(MutantCheck.applied(rounds().get(0), SOURCES.text(PATH)))
                .isEqualTo(SOURCES.text(PATH).replace("i /* - */ < 1", "true").replace("f(0);", "{}"));
    }

    private static List<List<Mutant>> rounds() throws IOException {
        return MutantCheck.rounds(JavaMethod.inCode(SOURCES).stream()
                .filter(method -> method.kind() == JavaMethod.Kind.WITH_BODY).toList());
    }
}
