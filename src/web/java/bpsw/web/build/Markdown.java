package bpsw.web.build;

import bpsw.teaching.exercise.Exercises;
import bpsw.web.figure.Figures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** One page of Markdown, read as GitHub reads it, with its links sent to new places. */
final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private final Node document;
    private boolean live;

    /** From a link's target and title, the resolver gives its new target, or none to leave only its text. */
    Markdown(String text, BiFunction<String, String, Optional<String>> resolver) {
        document = Parser.builder().extensions(EXTENSIONS).customInlineContentParserFactory(new Tex.Finder()).build()
                .parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                visitChildren(link);
                String title = Objects.requireNonNullElse(link.getTitle(), "");
                if (link.getParent() instanceof Paragraph && link.getPrevious() == null && link.getNext() == null) {
                    bringToLife(link, title);
                }
                resolver.apply(link.getDestination(), title).ifPresentOrElse(link::setDestination, () -> unwrap(link));
                link.setTitle(null);
            }

            @Override
            public void visit(Image image) {
                image.setDestination(resolver.apply(image.getDestination(), "").orElseThrow());
            }
        });
    }

    String title() {
        return TextContentRenderer.builder().build().render(document.getFirstChild()).strip();
    }

    /** Whether it has a figure or an exercise, and so needs the scripts. */
    boolean isLive() {
        return live;
    }

    String html(Typesetter typesetter) {
        return HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true)
                .nodeRendererFactory(context -> new LessonRenderer(context, typesetter))
                .attributeProviderFactory(
                        context -> (node, tag, attributes) -> LessonRenderer.reachByKeyboard(tag, attributes))
                .build().render(document);
    }

    /** A link to a figure or an exercise that is a whole paragraph becomes that figure or exercise. */
    private void bringToLife(Link link, String address) {
        if (!address.matches("#(figure|exercise)=[^&]*")) {
            return;
        }
        boolean isFigure = address.startsWith("#figure=");
        String name = address.substring(address.indexOf('=') + 1);
        if (isFigure ? !Figures.NAMES.contains(name) : Exercises.named(name).isEmpty()) {
            throw new IllegalArgumentException("the page has nothing at " + address);
        }
        Node paragraph = link.getParent();
        Node place = new LessonRenderer.Live(isFigure, name);
        paragraph.insertBefore(place);
        place.appendChild(link);
        paragraph.unlink();
        live = true;
    }

    private static void unwrap(Link link) {
        while (link.getFirstChild() != null) {
            link.insertBefore(link.getFirstChild());
        }
        link.unlink();
    }
}
