package bpsw.web;

import bpsw.web.figure.Figures;
import bpsw.web.view.Views;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What the page's scripts may call. */
public final class Engine {
    private static final Views VIEWS = new Views(Figures.NAMES);
    private static final Figures FIGURES = new Figures();

    private Engine() {}

    /** Hears how far long work has come. */
    @JSFunctor
    public interface Progress extends JSObject {
        /** Says that so many parts of the total are done. */
        void report(int done, int total);
    }

    /** Returns the HTML for an address, given as its names and values in turn. */
    @JSExport
    public static String render(String[] namesAndValues, Progress progress) {
        return VIEWS.render(fields(namesAndValues), progress::report).toString();
    }

    /** Returns the HTML for a figure or an exercise that stands within a text. */
    @JSExport
    public static String embed(String[] namesAndValues) {
        Map<String, String> fields = fields(namesAndValues);
        String figure = fields.get("figure");
        return (figure == null ? Views.exercise(fields) : FIGURES.render(figure, fields)).toString();
    }

    private static Map<String, String> fields(String[] namesAndValues) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return fields;
    }

    /** For the tests: answers one line of vectors/lines-v1. */
    @JSExport
    public static String reply(String[] words) {
        return SelfCheck.reply(words);
    }

    /** For the tests: calls one method of BigInteger or Math as compiled, on decimal numbers. */
    @JSExport
    public static String calculate(String method, String x, String y, String z) {
        return SelfCheck.calculate(method, new BigInteger(x), new BigInteger(y), new BigInteger(z)).toString();
    }
}
