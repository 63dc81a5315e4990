package bpsw.cli.input;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Known numbers as some tool prints them, and the options that a user would read them with. */
record Printout(String text, String column, Character delimiter) {
    private static final List<String> AWKWARD = List.of("#1", "# a",
            "//", "C:\\data\\", "2024\\", "-", "-5", "2^5", "1,234", "a b", "5\" disk", "", "[", "x");

    /** Each number is the product of two others, so that it can be printed with its factors. */
    record Product(BigInteger p, BigInteger q) {
        BigInteger n() {
            return p.multiply(q);
        }
    }

    /** The forms in which every number stands in a list. */
    static List<Printout> lists(List<Product> all) {
        IntFunction<Object> n = i -> all.get(i).n();
        String commas = join(all, n, ", ");
        return texts(commas, "[" + commas + "]", "%7 = [" + commas + "]~", "Out[12]= {" + commas + "}",
                "(" + commas + ")", "[" + join(all, n, ",") + "]", "[" + join(all, n, " ") + "]",
                "primes2 = [" + join(all, i -> "'" + n.apply(i) + "'", ", ") + "]");
    }

    /** The forms that give each number a line of its own, or more. */
    static List<Printout> rows(List<Product> all) {
        IntFunction<Object> n = i -> all.get(i).n();
        return texts(join(all, n, "\n"), join(all, i -> "- " + n.apply(i), "\n"),
                join(all, i -> (i + 1) + ". " + n.apply(i), "\n"), join(all, i -> (i + 1) + "\t" + n.apply(i), "\n"),
                join(all, i -> " [" + (i + 1) + "] " + n.apply(i), "\n"), "[" + join(all, n, "\n ") + "]",
                "[\n  " + join(all, n, ",\n  ") + "\n]", "array([" + join(all, n, ",\n       ") + "], dtype=object)",
                "{\"a1\": [" + join(all, n, ", ") + "]}", join(all, i -> "{\"n\": \"" + n.apply(i) + "\"}", "\n"),
                "[\n {\n  \"n\": " + join(all, n, "\n },\n {\n  \"n\": ") + "\n }\n]",
                join(all, n, "\n").replaceAll("(\\d{7})(?=\\d)", "$1\\\\\n"),
                ("Out[1]= {" + join(all, n, ", ") + "}").replaceAll("(\\d{7})(?=\\d)", "$1\\\\\n \n>    "));
    }

    static List<Printout> factored(List<Product> all) {
        return List.of("%s = %s * %s", "%s: %s %s", "%s %s %s", "%s, %s, %s", "%s [%s, %s]", "%s (%s, %s)",
                "%s – %s × %s", "%s - %s*%s", "%s\t%s\t%s").stream()
                .map(form -> join(all, i -> form.formatted(all.get(i).n(), all.get(i).p(), all.get(i).q()), "\n"))
                .map(text -> new Printout(text, null, null)).toList();
    }

    static List<Printout> tables(List<Product> all, Random random) {
        IntFunction<Object> n = i -> all.get(i).n();
        IntFunction<String> cell = i -> AWKWARD.get(random.nextInt(AWKWARD.size()));
        IntFunction<String> csv = i -> cell.apply(i).replace("\"", "\"\"").replaceFirst(".*[,\"].*", "\"$0\"");
        return List.of(table("a,n,b", all, i -> csv.apply(i) + "," + n.apply(i) + "," + csv.apply(i), "n"),
                table("a\tn\tb", all, i -> cell.apply(i) + "\t" + n.apply(i) + "\t" + cell.apply(i), "2"),
                table("n;b", all, i -> n.apply(i) + ";" + cell.apply(i), "n"),
                table("| b | n |\n|:--|--:|", all, i -> "| " + cell.apply(i) + " | " + n.apply(i) + " |", "n"),
                table("n\tk", all, i -> (i + 1) + "\t" + n.apply(i) + "\t7", "n"),
                table("\"k\" \"n\"", all, i -> "\"" + (i + 1) + "\" \"a b\" " + n.apply(i), "n"),
                table("       n  k", all, i -> (3 * i + 5) + "  " + n.apply(i) + "  7", "n"),
                table(",n", all, i -> i + "," + n.apply(i), "n"));
    }

    /** Breaks each line when it is full, as a terminal does. */
    Printout foldedAt(int width) {
        return new Printout(text.replaceAll("(.{" + width + "})(?=.)", "$1\n"), column, delimiter);
    }

    Reading read(Layout layout) {
        return Reading.of(text, layout, column, delimiter);
    }

    private static Printout table(String header, List<Product> all, IntFunction<Object> row, String column) {
        return new Printout(header + "\n" + join(all, row, "\n"), column, header.matches("[\" ].*") ? ' ' : null);
    }

    private static List<Printout> texts(String... texts) {
        return List.of(texts).stream().map(text -> new Printout(text, null, null)).toList();
    }

    private static String join(List<Product> all, IntFunction<Object> item, String between) {
        return IntStream.range(0, all.size()).mapToObj(i -> item.apply(i).toString())
                .collect(Collectors.joining(between));
    }
}
