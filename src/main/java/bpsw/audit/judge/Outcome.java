package bpsw.audit.judge;

import bpsw.audit.judge.explain.Finding;
import bpsw.audit.judge.explain.Finding.Kind;
import bpsw.core.Fermat;
import bpsw.vectors.Verb;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that an audit found.
 *
 * @param settings of which only the seed and the rules for a pass are read
 * @param stopped whether it was stopped before its end
 * @param findings with each root fault before what follows from it
 */
public record Outcome(String subject, Settings settings, long randomCases, boolean stopped, Map<Verb, Counts> counts,
        List<Finding> findings, Coverage coverage, List<String> warnings) {
    /** Whether the audit ran to its end, some case passed and none failed. */
    public boolean passed() {
        return !isCutShort() && total().passed() > 0 && findings.stream().noneMatch(this::fails);
    }

    /** Whether every search finished, and no case was skipped. */
    public boolean isComplete() {
        return !stopped && coverage.finished() && total().skipped() == 0;
    }

    public boolean fails(Finding finding) {
        return isGrave(finding) && !isAccepted(finding);
    }

    /** Whether it would fail the audit, had an earlier report not listed it. */
    public boolean isAccepted(Finding finding) {
        return isGrave(finding) && settings.accepted.test(finding);
    }

    /** The test in whose rounds the accepted worst cases can be put, unless they fit neither. */
    public Optional<RoundTest> testInRounds() {
        List<RandomRounds> bySize = coverage.worstCases();
        if (RandomRounds.showEulersTest(bySize) && findings.stream().anyMatch(Outcome::showsOnlyRandomBases)) {
            return Optional.of(RoundTest.SOLOVAY_STRASSEN);
        }
        int accepted = RandomRounds.accepted(RoundTest.MILLER_RABIN, bySize);
        return Optional.of(RoundTest.MILLER_RABIN)
                .filter(any -> accepted > 0 && accepted >= RandomRounds.accepted(RoundTest.SOLOVAY_STRASSEN, bySize));
    }

    public Counts total() {
        return counts.values().stream().reduce(Counts.NONE, Counts::plus);
    }

    public List<Finding> findings(Verb verb) {
        return findings.stream().filter(finding -> finding.verb().equals(verb)).toList();
    }

    /** Whether nothing was wrong, and yet the audit is no pass, because it was cut short or the subject too slow. */
    public boolean isIncomplete() {
        List<Finding> failing = findings.stream().filter(this::fails).toList();
        return (isCutShort() || !failing.isEmpty())
                && failing.stream().allMatch(finding -> finding.kind() == Kind.SLOW);
    }

    public String verdict() {
        long accepted = findings.stream().filter(this::isAccepted).count();
        String summary = total().summary(findings)
                + (accepted == 0 ? "" : " Findings accepted: " + accepted + ".")
                + (stopped ? " The audit was stopped before its end."
                        : coverage.finished() ? "" : " The searches did not finish.");
        if (isIncomplete()) {
            return "INCOMPLETE: " + summary;
        }
        if (total().judged() == 0) {
            return "FAILED: nothing was supported, so nothing was tested.";
        }
        return (passed() ? "PASSED: " : "FAILED: ") + summary;
    }

    /** A strong test to a small fixed base would skew the shares too. */
    private static boolean showsOnlyRandomBases(Finding finding) {
        return finding.explanation().cause().equals("random-bases") && IntStream.of(2, 3, 5).allMatch(base -> finding
                .examples().stream().anyMatch(seen -> !Fermat.isSprp(seen.request().n(), BigInteger.valueOf(base))));
    }

    private boolean isGrave(Finding finding) {
        return settings.strict || finding.kind() != Kind.CONVENTION;
    }

    private boolean isCutShort() {
        return settings.requireComplete ? !isComplete() : stopped;
    }
}
