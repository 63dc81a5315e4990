package bpsw.web.build;

import bpsw.web.view.Html;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;

/** Writes what a lesson has beyond plain Markdown: formulas, folded hints, figures and exercises. */
record LessonRenderer(HtmlNodeRendererContext context, Typesetter typesetter) implements NodeRenderer {
    /** This many characters of TeX fit across a phone. */
    private static final int SHORT_FORMULA = 26;

    /** The place of a figure or an exercise, which live.js fills. Its child is the link that it stands for. */
    static final class Live extends CustomBlock {
        private final boolean isFigure;
        private final String name;

        Live(boolean isFigure, String name) {
            this.isFigure = isFigure;
            this.name = name;
        }
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(Tex.class, Live.class, HtmlBlock.class);
    }

    @Override
    public void render(Node node) {
        HtmlWriter html = context.getWriter();
        if (node instanceof Tex tex) {
            formula(tex, html);
        } else if (node instanceof Live live) {
            place(live, html);
        } else if (node instanceof HtmlBlock block) {
            // Raw HTML stays text, except for the tags that fold a hint away.
            html.raw(Html.all(block.getLiteral()).toString().replaceAll("&lt;(/?(?:details|summary))&gt;", "<$1>"));
        }
    }

    /** A wide formula scrolls, by keyboard too. A short one stays on one line, with any punctuation after it. */
    private void formula(Tex tex, HtmlWriter html) {
        html.raw(tex.displayed ? "<span class=\"displayed\" tabindex=\"0\">"
                : tex.source.length() <= SHORT_FORMULA ? "<span class=\"unbroken\">" : "<span>");
        html.raw(typesetter.typeset(tex.source, tex.displayed));
        if (!tex.displayed && tex.getNext() instanceof Text text && text.getLiteral().matches("[.,;:)].*")) {
            html.text(text.getLiteral().substring(0, 1));
            text.setLiteral(text.getLiteral().substring(1));
        }
        html.raw("</span>");
    }

    private void place(Live live, HtmlWriter html) {
        if (live.isFigure) {
            html.raw("<figure class=\"live\" data-figure=\"" + live.name + "\"><figcaption>");
            for (Node part = live.getFirstChild().getFirstChild(); part != null; part = part.getNext()) {
                context.render(part);
            }
            html.raw("</figcaption><div><noscript>This figure needs JavaScript.</noscript></div></figure>");
        } else {
            html.raw("<div class=\"live\" data-exercise=\"" + live.name + "\"><div>");
            context.render(live.getFirstChild());
            html.raw("</div></div>");
        }
        html.line();
    }

    /** These two may be wider than the screen, and then scroll. */
    static void reachByKeyboard(String tag, Map<String, String> attributes) {
        if (tag.equals("pre") || tag.equals("table")) {
            attributes.put("tabindex", "0");
        }
    }
}
