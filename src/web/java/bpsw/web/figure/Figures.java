package bpsw.web.figure;

import bpsw.web.view.Html;
import java.util.List;
import java.util.Map;

/** Draws the figure that a name stands for. */
public final class Figures {
    /** The names, which stand in addresses and so never change. */
    public static final List<String> NAMES = List.of("fermat", "fermat-liar", "strong", "strong-liar", "lucas",
            "lucas-liars", "together", "strengthened", "unit-q", "ladder");

    private final TogetherFigure together = new TogetherFigure();
    private final UnitQFigure unitQ = new UnitQFigure();

    /** Returns the figure's controls, its drawing and a sentence on what it shows, for these settings. */
    public Html render(String name, Map<String, String> settings) {
        Controls controls = new Controls(settings);
        Html drawing = switch (name) {
            case "fermat" -> PowerFigures.fermat(controls);
            case "fermat-liar" -> LiarFigures.fermat(controls);
            case "strong" -> PowerFigures.strong(controls);
            case "strong-liar" -> PowerFigures.strongLiar(controls);
            case "lucas" -> LucasFigures.sequence(controls);
            case "ladder" -> LucasFigures.ladder(controls);
            case "lucas-liars" -> LiarFigures.lucas(controls);
            case "together" -> together.draw(controls);
            case "strengthened" -> LucasFigures.strengthened(controls);
            case "unit-q" -> unitQ.draw(controls);
            default -> throw new IllegalArgumentException("there is no figure named " + name);
        };
        return Html.all(controls.toHtml(), drawing);
    }
}
