package bpsw.web.view;

import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;

/** Picks the view that an address names. */
public final class Views {
    private final LadderView ladder = new LadderView();
    private final Collection<String> figures;

    /** Takes the names of the opening's figures, to which an address may lead. */
    public Views(Collection<String> figures) {
        this.figures = figures;
    }

    /** Returns an exercise as it stands in a lesson, with the judgement of the answer if the fields have one. */
    public static Html exercise(Map<String, String> fields) {
        return ExerciseView.inLesson(new Address(fields));
    }

    /** Returns the view, or a sentence on what is wrong with the address. Long work reports its parts done and due. */
    public Html render(Map<String, String> fields, BiConsumer<Integer, Integer> progress) {
        try {
            Address address = new Address(fields);
            if (address.has("figure") && !figures.contains(address.text("figure"))) {
                throw new BadField("figure", "There is no figure named “" + address.text("figure") + "”.");
            }
            return switch (address.text("view")) {
                case "start" -> Html.all();
                case "test" -> TestView.render(address);
                case "ladder" -> ladder.render(address);
                case "compare" -> CompareView.render(address);
                case "theorem1" -> TheoremView.render(address);
                case "pictures" -> PairsView.render(address, progress);
                case "exercises" -> ExerciseView.render(address);
                default -> throw new BadField("view", "This page has no view named “" + address.text("view") + "”.");
            };
        } catch (BadField e) {
            return e.toHtml();
        }
    }
}
