package bpsw.web.view;

import bpsw.teaching.exercise.Exercise;
import bpsw.teaching.exercise.Exercises;
import bpsw.teaching.exercise.Judgement;
import java.util.List;

/** The list of exercises, or one of them with the judgement of an answer. */
final class ExerciseView {
    private static final List<String> GRADES = List.of("easy", "medium", "hard");

    private ExerciseView() {}

    static Html render(Address address) {
        if (!address.has("exercise")) {
            return list();
        }
        Exercise exercise = named(address);
        return Html.of("article.exercise",
                Html.of("p.note", "Lesson " + exercise.heading().lesson() + " · ", gradeAndKind(exercise),
                        Exercises.all().contains(exercise) ? "" : " · no longer set in the course"),
                Html.of("h2", exercise.heading().title()), task(exercise, address), onwards(exercise))
                .with("data-exercise", exercise.heading().id());
    }

    /** The lesson gives the title and the grade. */
    static Html inLesson(Address address) {
        return Html.of("div.exercise", task(named(address), address));
    }

    private static Exercise named(Address address) {
        String id = address.text("exercise");
        return Exercises.named(id)
                .orElseThrow(() -> new BadField("exercise", "There is no exercise named “" + id + "”."));
    }

    private static Html task(Exercise exercise, Address address) {
        String id = exercise.heading().id();
        Html task = Html.all(Html.of("p", Terms.linked(exercise.setting())));
        if (!exercise.loop().isEmpty()) {
            task.add(Html.scrolling("The loop", Html.of("pre", exercise.loop())));
        }
        task.add(Html.of("p.claim", Html.math(exercise.claim())), form(exercise, address.text("answer")),
                Html.of("div.judgement", address.has("answer") ? judgement(exercise, address) : Html.all()));
        for (int i = 0; i < exercise.hints().size(); i++) {
            task.add(Html.of("details", Html.of("summary", "Hint " + (i + 1)),
                    Html.of("p", Html.math(exercise.hints().get(i)))).with("id", "hint-" + id + "-" + i));
        }
        return task;
    }

    private static Html list() {
        Html lessons = Html.of("div.lessons");
        for (int lesson : Exercises.all().stream().map(exercise -> exercise.heading().lesson()).distinct().toList()) {
            List<Exercise> set = Exercises.all().stream().filter(each -> each.heading().lesson() == lesson).toList();
            Html items = Html.of("ul");
            for (Exercise exercise : set) {
                items.add(Html.of("li", link(exercise, exercise.heading().title()), " ", tick(exercise),
                        Html.of("p.note", gradeAndKind(exercise))));
            }
            lessons.add(Html.of("section.card",
                    Html.of("h3").with("data-slot", "lesson-" + set.get(0).heading().id()), items));
        }
        return Html.all(Banner.of("plain", "Fill the hole", "Each exercise is a claim with one part missing. Where the "
                + "claim is an identity of polynomials, the page proves a right answer by multiplying it out. For a "
                + "wrong one, it looks for a counterexample."), lessons,
                Html.of("p.note", "Your accepted answers are kept in this browser, if it allows that. ",
                        Html.of("button", "Forget them").with("type", "button").with("id", "forget")));
    }

    /** The script shows it if the exercise has been solved. */
    private static Html tick(Exercise exercise) {
        return Html.of("span.tick", "✓ solved").with("data-solved", exercise.heading().id()).with("hidden", "");
    }

    private static Html form(Exercise exercise, String answer) {
        String id = exercise.heading().id();
        return Html.of("form.fields",
                Html.of("label.wide", "What stands in place of the question mark?",
                        Html.of("input").with("id", "answer-" + id).with("name", "answer").with("value", answer)
                                .with("autocomplete", "off").with("autocapitalize", "off").with("spellcheck", false)
                                .with("aria-describedby", "allowed-" + id)),
                Html.of("button.primary", "Check").with("id", "check-" + id),
                Html.of("p.note", Html.of("span", "Use numbers, + − * ^, brackets, and: "
                        + String.join(", ", exercise.allowed())).with("id", "allowed-" + id), " ", tick(exercise)));
    }

    private static Html judgement(Exercise exercise, Address address) {
        Judgement judgement;
        try {
            judgement = exercise.judge(address.text("answer"));
        } catch (IllegalArgumentException e) {
            return new BadField("answer", "Cannot accept this answer: " + e.getMessage() + ".").toHtml();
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
            return Banner.of("passed", "Proved", "Multiplied out, the two sides are the same polynomial, so the claim "
                    + "holds in every case.");
        }
        return Banner.of("passed", "Holds on all cases tried", "That is no proof: the page tried "
                + ((Judgement.Holds) judgement).cases() + " cases of infinitely many. Why does it always hold?");
    }

    private static Html onwards(Exercise exercise) {
        Html links = Html.of("p.onwards", Html.of("span").with("data-slot", "course-" + exercise.heading().id()),
                Html.of("a", "All exercises").with("href", "#view=exercises"));
        int next = Exercises.all().indexOf(exercise) + 1;
        return next > 0 && next < Exercises.all().size()
                ? links.add(link(Exercises.all().get(next), "Next exercise")) : links;
    }

    private static Html link(Exercise exercise, String text) {
        return Html.of("a", text).with("href", "#exercise=" + exercise.heading().id());
    }

    private static Html gradeAndKind(Exercise exercise) {
        int grade = exercise.heading().grade();
        return Html.all(Html.of("span.stars", "★".repeat(grade)).with("aria-hidden", true),
                " " + GRADES.get(grade - 1) + " · ", Terms.linked(switch (exercise.heading().kind()) {
                    case TERM -> "a missing term";
                    case MULTIPLE -> "the multiple behind a congruence";
                    case INVARIANT -> "a loop invariant";
                }));
    }
}
