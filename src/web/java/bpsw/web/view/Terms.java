package bpsw.web.view;

import java.util.HashSet;
import java.util.Set;

/** Links the terms in a sentence to their definitions in the glossary. */
public final class Terms {
    /** Each row is a heading of the glossary and the phrases for it. Where one starts another, the longer is first. */
    private static final String[][] PHRASES = {
        {"slprp", "Strong Lucas test", "strong Lucas test"},
        {"sprp", "Strong test", "strong test"},
        {"spsp", "strong pseudoprime"},
        {"prp", "Fermat test"},
        {"lprp", "Lucas test"},
        {"vprp", "Lucas-V test"},
        {"euler-q", "Euler’s criterion on Q"},
        {"probable-prime", "probable prime"},
        {"jacobi-symbol", "Jacobi symbol", "(D/n)", "(Q/n)"},
        {"discriminant", "discriminant"},
        {"lucas-sequences", "U(d)", "V(n+1)", "U and V", "P and Q"},
        {"method-a-1", "Method A*"},
        {"method-a", "Method A", "Method B*", "Method B", "Method C", "Method D", "Method R"},
        {"theorem-1", "Theorem 1"},
        {"eq5", "eq5", "eq6", "eq7", "eq8", "eq9", "eq10"},
        {"lemma", "lemma"},
        {"loop-invariant", "loop invariant", "invariant"}};

    private Terms() {}

    /** Returns the text as {@link Html#math} sets it, with a link on the first phrase for each term. */
    public static Html linked(String text) {
        Html linked = Html.all();
        Set<String> seen = new HashSet<>();
        int done = 0;
        int at = 0;
        while (at < text.length()) {
            Term term = termAt(text, at);
            if (!term.phrase().isEmpty() && seen.add(term.heading())) {
                linked.add(Html.math(text.substring(done, at)),
                        Html.of("a.term", term.phrase()).with("href", "manual/docs/glossary.html#" + term.heading()));
                done = at + term.phrase().length();
            }
            at += Math.max(1, term.phrase().length());
        }
        return linked.add(Html.math(text.substring(done)));
    }

    private record Term(String heading, String phrase) {}

    private static Term termAt(String text, int at) {
        for (String[] row : PHRASES) {
            for (int i = 1; i < row.length; i++) {
                if (text.startsWith(row[i], at)) {
                    return new Term(row[0], row[i]);
                }
            }
        }
        return new Term("", "");
    }
}
