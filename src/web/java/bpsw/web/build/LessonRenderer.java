package bpsw.web.build;

import bpsw.web.view.Html;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;

/** Writes what a lesson has beyond plain Markdown: formulas, folded hints, figures and exercises. */
record LessonRenderer(HtmlNodeRendererContext context, Typesetter typesetter) implements NodeRenderer {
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
            String typeset = typesetter.typeset(tex.source, tex.displayed);
            // A wide formula scrolls, by keyboard too.
            html.raw(tex.displayed ? "<span class=\"displayed\" tabindex=\"0\">" + typeset + "</span>" : typeset);
        } else if (node instanceof Live live) {
            place(live, html);
        } else if (node instanceof HtmlBlock block) {
            // Raw HTML stays text, except for the tags that fold a hint away.
            html.raw(Html.all(block.getLiteral()).toString().replaceAll("&lt;(/?(?:details|summary))&gt;", "<$1>"));
        }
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
