package bpsw.census;

import bpsw.core.Method;
import bpsw.core.PrimalityTest;
import bpsw.word.WordFermat;
import bpsw.word.WordLucas;
import bpsw.word.WordMethod;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** Tells of which kinds a pseudoprime is: by the word path, and then by the reference, which must agree. */
final class Examiner {
    private final Method reference;
    private final WordMethod method;
    private final Set<Kind> wanted;

    Examiner(Method reference, WordMethod method, Set<Kind> wanted) {
        this.reference = reference;
        this.method = method;
        this.wanted = wanted;
    }

    /** Returns those of the odd composites that are of a wanted kind, ascending. */
    List<Pseudoprime> confirm(LongStream composites) {
        return composites.sorted().distinct().mapToObj(this::confirm).flatMap(Optional::stream).toList();
    }

    private Optional<Pseudoprime> confirm(long n) {
        BigInteger big = BigInteger.valueOf(n);
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        for (Kind kind : wanted) {
            // The reference also gets the last word on the strong test of a number that passes the plain one.
            if (byWord(plain(kind), n)) {
                boolean passed = byReference(kind, big);
                if (passed != byWord(kind, n)) {
                    throw new IllegalStateException("the word path and the reference differ on whether " + n
                            + " is a " + kind + " by Method " + reference);
                }
                if (passed) {
                    kinds.add(kind);
                }
            }
        }
        return kinds.isEmpty() ? Optional.empty()
                : Optional.of(new Pseudoprime(n, kinds, kinds.contains(Kind.VPSP) && hasUnitQ(big)));
    }

    private static Kind plain(Kind kind) {
        return switch (kind) {
            case SPSP -> Kind.PSP;
            case SLPSP -> Kind.LPSP;
            default -> kind;
        };
    }

    private boolean hasUnitQ(BigInteger n) {
        BigInteger q = reference.select(n).parameters().orElseThrow().q().mod(n);
        return q.min(n.subtract(q)).equals(BigInteger.ONE);
    }

    private boolean byWord(Kind kind, long n) {
        return switch (kind) {
            case PSP -> WordFermat.isPrp(n, 2);
            case SPSP -> WordFermat.isSprp(n, 2);
            case LPSP -> WordLucas.isLprp(n, method);
            case SLPSP -> WordLucas.isSlprp(n, method);
            case VPSP -> WordLucas.isVprp(n, method);
        };
    }

    private boolean byReference(Kind kind, BigInteger n) {
        return switch (kind) {
            case PSP -> PrimalityTest.PRP.run(n).passed();
            case SPSP -> PrimalityTest.SPRP.run(n).passed();
            case LPSP -> PrimalityTest.LPRP.run(n, reference).passed();
            case SLPSP -> PrimalityTest.SLPRP.run(n, reference).passed();
            case VPSP -> PrimalityTest.VPRP.run(n, reference).passed();
        };
    }
}
