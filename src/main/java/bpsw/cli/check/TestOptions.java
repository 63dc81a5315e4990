package bpsw.cli.check;

import bpsw.cli.shared.MethodOption;
import bpsw.cli.shared.output.Messages;
import bpsw.core.LucasParameters;
import bpsw.core.Method;
import bpsw.core.PrimalityTest;
import bpsw.theory.trace.TestPlan;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose a test. One that does not fit the test is refused. */
final class TestOptions {
    @Option(names = "--test", paramLabel = "NAME", converter = Name.class,
            description = "enhanced (default), bpsw, or one alone: prp, euler, sprp, lprp, slprp, vprp, euler-q, "
                    + "frobenius, extra-strong, almost-extra-strong.")
    private PrimalityTest test = PrimalityTest.ENHANCED;

    @Option(names = "--base", paramLabel = "A", description = "The base of prp, euler or sprp (default 2).")
    private @Nullable BigInteger base;

    @Mixin
    private MethodOption method = new MethodOption();

    @Option(names = "--p", paramLabel = "P", description = "With --q, Lucas parameters in place of a method.")
    private @Nullable BigInteger p;

    @Option(names = "--q", paramLabel = "Q", description = "P^2 - 4Q must have Jacobi symbol -1.")
    private @Nullable BigInteger q;

    PrimalityTest test() {
        return test;
    }

    /** Whether this is the enhanced or the original test, rather than one alone. */
    boolean isWhole() {
        return test == PrimalityTest.ENHANCED || test == PrimalityTest.BPSW;
    }

    boolean isByMethodAStar() {
        return p == null && method.method().equals(Method.A_STAR);
    }

    PlainWords plainWords() {
        if (p != null) {
            return new PlainWords(test, " with the given P and Q");
        }
        return new PlainWords(test, isByMethodAStar() ? "" : " by Method " + method.method());
    }

    TestPlan plan() {
        boolean explicit = p != null || q != null;
        refuseIf(base != null && !test.takesBase(), "takes no --base; prp, euler and sprp do");
        refuseIf(method.isGiven() && !test.takesMethod(), "takes no --method or --seed");
        refuseIf(explicit && test.takesBase(), "takes no --p or --q");
        refuseIf(explicit && method.isGiven(), "takes --method, or --p and --q, but not both");
        if (base != null) {
            return TestPlan.of(test, base);
        }
        if (explicit) {
            return TestPlan.of(test, parameters());
        }
        return method.isGiven() ? TestPlan.of(test, method.method()) : TestPlan.of(test);
    }

    void refuseIf(boolean misfit, String reason) {
        if (misfit) {
            throw new IllegalArgumentException("the " + Messages.word(test) + " test " + reason);
        }
    }

    private LucasParameters parameters() {
        BigInteger second = q;
        if (!test.takesMethod()) {
            refuseIf(q != null && !q.equals(BigInteger.ONE), "needs Q = 1");
            second = BigInteger.ONE;
        }
        if (p == null || second == null) {
            throw new IllegalArgumentException("--p and --q go together");
        }
        return LucasParameters.of(p, second);
    }

    static final class Name implements ITypeConverter<PrimalityTest> {
        @Override
        public PrimalityTest convert(String text) {
            List<PrimalityTest> tests = Arrays.asList(PrimalityTest.values());
            return tests.stream().filter(test -> Messages.word(test).equalsIgnoreCase(text)).findFirst()
                    .orElseThrow(() -> new TypeConversionException(Messages.quote(text) + " is not one of "
                            + String.join(", ", tests.stream().map(Messages::word).toList())));
        }
    }
}
