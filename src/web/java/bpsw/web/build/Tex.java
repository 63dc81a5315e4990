package bpsw.web.build;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Mathematics in Markdown: $…$ within a line, or $$…$$ on a line of its own. */
final class Tex extends CustomNode {
    final String source;
    final boolean displayed;

    private Tex(String source, boolean displayed) {
        // GitHub also takes $`…`$, which keeps Markdown out of the formula.
        this.source = source.replaceAll("^`|`$", "");
        this.displayed = displayed;
        // A heading's anchor is made from the text within it.
        appendChild(new Text(source));
    }

    /** Finds the formulas. A dollar sign that has a space on its inner side, or no partner, is only a dollar sign. */
    static final class Finder implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return Finder::parse;
        }

        private static ParsedInline parse(InlineParserState state) {
            Scanner scanner = state.scanner();
            int dollars = scanner.matchMultiple('$');
            Position start = scanner.position();
            if (scanner.find('$') <= 0) {
                return ParsedInline.none();
            }
            String source = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = scanner.matchMultiple('$') == dollars;
            return closed && (dollars == 2 || (dollars == 1 && source.equals(source.strip())))
                    ? ParsedInline.of(new Tex(source, dollars == 2), scanner.position()) : ParsedInline.none();
        }
    }
}
