package bpsw.audit;

import bpsw.audit.judge.Outcome;
import bpsw.audit.report.JsonReport;
import bpsw.audit.report.JunitReport;
import bpsw.audit.report.TextReport;

/** What an audit found. */
public final class Report {
    final Outcome outcome;

    Report(Outcome outcome) {
        this.outcome = outcome;
    }

    /**
     * Whether some case passed and none failed. A run in which nothing was supported is no pass, and nor is one that
     * was stopped, or in which the subject was too slow for some size.
     */
    public boolean passed() {
        return outcome.passed();
    }

    /**
     * Whether every search finished, and no case was skipped.
     *
     * @since 1.2.0
     */
    public boolean complete() {
        return outcome.isComplete();
    }

    /** Throws an AssertionError that holds the text report, unless the audit passed. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(text());
        }
    }

    /** Returns the report for people. */
    public String text() {
        return TextReport.of(outcome);
    }

    /** Returns the report as one line of JSON. */
    public String json() {
        return JsonReport.of(outcome);
    }

    /** Returns the report as JUnit XML, with one test case for each operation. */
    public String junitXml() {
        return JunitReport.of(outcome);
    }
}
