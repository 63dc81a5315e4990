package bpsw.audit.judge.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JacobiRulesTest {
    @Test
    void namesTheRuleWhoseOwnSymbolIsWrong() {
        assertThat(cause("2 17")).isEqualTo("jacobi-of-two 2");
        assertThat(cause("3 19")).isEqualTo("reciprocity 2");
        assertThat(cause("5 41")).isEqualTo("reciprocity 2");
        assertThat(cause("7 11")).isEmpty();
    }

    @Test
    void namesNoRuleIfMoreThanASignIsWrong() {
        assertThat(cause("2 17, 1 9")).isEmpty();
        assertThat(cause("2 17, 3 9")).isEmpty();
        assertThat(new Scene("jacobi").wrong("2 17").got("2 3", "0").causes(JacobiRules::explain)).isEmpty();
    }

    private static String cause(String wrong) {
        return new Scene("jacobi").wrong("30 101").wrong(wrong).causes(JacobiRules::explain);
    }
}
