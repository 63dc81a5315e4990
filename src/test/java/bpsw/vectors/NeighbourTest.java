package bpsw.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourTest {
    @ParameterizedTest
    @EnumSource
    void choosesAndAnswersWhatIsShipped(Neighbour verb) {
        List<Sample.Question> questions = Questions.of(verb);
        assertThat(questions.stream().map(question -> question.request().toString()).distinct().toList())
                .isEqualTo(Shipped.text("lines-v1/" + verb.word() + ".requests").lines().toList());
        String path = "suites/" + verb.word() + ".json";
        String json = ProtocolSuites.of(verb, questions.stream().filter(each -> each.request().bits() <= 32).toList())
                .files().get(path);
        Set<String> shipped = new HashSet<>(Shipped.caseLines(Shipped.text(path)));
        assertThat(Shipped.caseLines(json)).hasSizeGreaterThan(200).allMatch(shipped::contains);
        assertThat(json).contains(verb == Neighbour.NEXT ? "prime above n." : "prime below n.");
        assertThat(ProtocolCase.read(verb)).hasSameSizeAs(shipped).allMatch(each -> each.request().verb() == verb);
    }

    @Test
    void aNeighbourIsAVerbAndNoOperation() {
        assertThat(Verb.all()).hasSize(13).startsWith(Operation.PRIME).endsWith(Neighbour.PREVIOUS);
        assertThat(Verb.named("next")).contains(Neighbour.NEXT);
        assertThat(Operation.named("next")).isEmpty();
        assertThatExceptionOfType(IllegalStateException.class).isThrownBy(Request.of(Neighbour.NEXT, 1)::operation);
        assertThatIllegalArgumentException().isThrownBy(() -> Request.of(Neighbour.NEXT)).withMessage("next takes n");
    }
}
