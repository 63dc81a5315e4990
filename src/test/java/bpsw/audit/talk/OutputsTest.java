package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OutputsTest {
    @Test
    void keepsTheLast4096CharactersAndQuotesTheLast160() throws IOException {
        String end = Outputs.end(new ByteArrayInputStream(("a".repeat(5000) + "b".repeat(4000)).getBytes(UTF_8)));
        assertThat(end).isEqualTo("a".repeat(96) + "b".repeat(4000));
        assertThat(Outputs.lastWords(end)).isEqualTo("; standard error ends: " + "b".repeat(160));
        assertThat(Outputs.lastWords(" \n")).isEmpty();
    }
}
