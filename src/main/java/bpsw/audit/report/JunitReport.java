package bpsw.audit.report;

import bpsw.audit.judge.Counts;
import bpsw.audit.judge.Outcome;
import bpsw.audit.judge.explain.Finding;
import bpsw.vectors.Verb;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The report as JUnit XML: a test case for each operation, and one for the verdict. */
public final class JunitReport {
    private JunitReport() {}

    private record TestCase(String name, Optional<String> failure, boolean skipped, String details) {}

    public static String of(Outcome outcome) {
        List<TestCase> cases = Stream.concat(
                outcome.counts().keySet().stream().map(verb -> testCase(outcome, verb)),
                Stream.of(new TestCase("verdict",
                        Optional.of(outcome.verdict()).filter(verdict -> !outcome.passed()), false,
                        outcome.verdict() + "\n" + TextReport.coverage(outcome) + TextReport.warnings(outcome))))
                .toList();
        StringWriter text = new StringWriter();
        try {
            write(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), outcome.subject(), cases);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static TestCase testCase(Outcome outcome, Verb verb) {
        Counts counts = outcome.counts().getOrDefault(verb, Counts.NONE);
        List<Finding> findings = outcome.findings(verb);
        return new TestCase(verb.word(),
                findings.stream().filter(outcome::fails).map(finding -> finding.explanation().text()).findFirst(),
                counts.judged() == 0,
                counts.summary(findings) + findings.stream().map(finding -> "\n" + TextReport.of(finding))
                        .collect(Collectors.joining()));
    }

    private static void write(XMLStreamWriter xml, String subject, List<TestCase> cases) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", "bpsw audit of " + subject);
        xml.writeAttribute("tests", String.valueOf(cases.size()));
        xml.writeAttribute("failures", "" + cases.stream().filter(each -> each.failure.isPresent()).count());
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", "" + cases.stream().filter(TestCase::skipped).count());
        for (TestCase each : cases) {
            xml.writeCharacters("\n");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", "bpsw.audit");
            xml.writeAttribute("name", each.name);
            xml.writeStartElement(each.failure.isPresent() ? "failure" : each.skipped ? "skipped" : "system-out");
            if (each.failure.isPresent()) {
                xml.writeAttribute("message", each.failure.get());
            }
            xml.writeCharacters(each.details);
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeEndDocument();
    }
}
