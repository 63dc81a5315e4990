package bpsw.web.view;

import bpsw.teaching.exercise.Exercise;
import bpsw.teaching.exercise.Exercises;
import bpsw.teaching.exercise.Judgement;
import java.util.List;

/** The list of exercises, or one of them with the judgement of an answer. */
final class ExerciseView {
    private static final List<String> LESSONS = List.of("A definition that a machine can use", "Induction is a loop",
            "The ladder and its invariant", "Two methods, one list", "Why the choice of P and Q matters",
            "Why every prime passes");
    private static final List<String> GRADES = List.of("easy", "medium", "hard");

    private ExerciseView() {}

    static Html render(Address address) {
        if (!address.has("exercise")) {
            return list();
        }
        String id = address.text("exercise");
        Exercise exercise = Exercises.named(id)
                .orElseThrow(() -> new BadField("exercise", "There is no exercise named “" + id + "”."));
        Html card = Html.of("article.exercise",
                Html.of("p.note", "Lesson " + exercise.heading().lesson() + " · ", gradeAndKind(exercise)),
                Html.of("h2", exercise.heading().title()), Html.of("p", Html.math(exercise.setting())));
        if (!exercise.loop().isEmpty()) {
            card.add(Html.scrolling("The loop", Html.of("pre", exercise.loop())));
        }
        card.add(Html.of("p.claim", Html.math(exercise.claim())), form(exercise, address.text("answer")));
        if (address.has("answer")) {
            card.add(judgement(exercise, address));
        }
        for (int i = 0; i < exercise.hints().size(); i++) {
            card.add(Html.of("details", Html.of("summary", "Hint " + (i + 1)),
                    Html.of("p", Html.math(exercise.hints().get(i)))).with("id", "hint-" + id + "-" + i));
        }
        return card.add(onwards(exercise));
    }

    private static Html list() {
        Html lessons = Html.of("div.lessons");
        for (int lesson = 1; lesson <= LESSONS.size(); lesson++) {
            Html items = Html.of("ul");
            for (Exercise exercise : Exercises.all()) {
                if (exercise.heading().lesson() == lesson) {
                    items.add(Html.of("li", link(exercise, exercise.heading().title()),
                            Html.of("p.note", gradeAndKind(exercise))));
                }
            }
            lessons.add(Html.of("section.card",
                    Html.of("h3", Html.of("span.number", "Lesson " + lesson), " ", LESSONS.get(lesson - 1)), items));
        }
        return Html.all(Banner.of("plain", "Fill the hole", "Each exercise is a claim with one part missing. The page "
                + "tries your answer on small cases, and shows a counterexample if it finds one."), lessons);
    }

    private static Html form(Exercise exercise, String answer) {
        return Html.of("form.fields",
                Html.of("label.wide", "What stands in place of the question mark?",
                        Html.of("input").with("id", "answer").with("name", "answer").with("value", answer)
                                .with("autocomplete", "off").with("autocapitalize", "off").with("spellcheck", false)
                                .with("aria-describedby", "allowed")),
                Html.of("button.primary", "Check").with("id", "check"),
                Html.of("p.note", "Use numbers, + − * ^, brackets, and: " + String.join(", ", exercise.allowed()))
                        .with("id", "allowed"));
    }

    private static Html judgement(Exercise exercise, Address address) {
        Judgement judgement;
        try {
            judgement = exercise.judge(address.text("answer"));
        } catch (IllegalArgumentException e) {
            return new BadField("answer", "Cannot try this answer: " + e.getMessage() + ".").toHtml();
        }
        Digits digits = address.digits();
        if (judgement instanceof Judgement.Counterexample found) {
            return Banner.of("failed", "Counterexample", "With " + found.values().replace('-', '−')
                    + ", your answer is " + digits.of(found.answer()) + ". That makes the left side "
                    + digits.of(found.left()) + " and the right side " + digits.of(found.right())
                    + (exercise.claim().contains("≡") ? ", modulo n." : "."));
        }
        if (judgement instanceof Judgement.Undefined undefined) {
            return Banner.of("failed", "Your answer has no value in one case",
                    "With " + undefined.values().replace('-', '−') + ", " + undefined.reason() + ".");
        }
        if (judgement instanceof Judgement.Proved) {
            return Banner.of("passed", "Proved", "Multiplied out, the two sides are the same polynomial.");
        }
        return Banner.of("passed", "Holds on all cases tried", "That is no proof: the page tried "
                + ((Judgement.Holds) judgement).cases() + " cases of infinitely many. Why does it always hold?");
    }

    private static Html onwards(Exercise exercise) {
        Html links = Html.of("p.onwards", Html.of("span").with("data-slot", "course-" + exercise.heading().id()),
                Html.of("a", "All exercises").with("href", "#view=exercises"));
        int next = Exercises.all().indexOf(exercise) + 1;
        return next < Exercises.all().size() ? links.add(link(Exercises.all().get(next), "Next exercise")) : links;
    }

    private static Html link(Exercise exercise, String text) {
        return Html.of("a", text).with("href", "#exercise=" + exercise.heading().id());
    }

    private static Html gradeAndKind(Exercise exercise) {
        int grade = exercise.heading().grade();
        return Html.all(Html.of("span.stars", "★".repeat(grade)).with("aria-hidden", true),
                " " + GRADES.get(grade - 1) + " · " + switch (exercise.heading().kind()) {
                    case TERM -> "a missing term";
                    case MULTIPLE -> "the multiple behind a congruence";
                    case INVARIANT -> "a loop invariant";
                });
    }
}
