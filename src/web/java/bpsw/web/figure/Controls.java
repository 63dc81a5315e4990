package bpsw.web.figure;

import bpsw.web.view.Html;
import java.util.Map;

/** A figure's sliders and buttons. To ask for a setting is also to add its control. */
final class Controls {
    private final Map<String, String> settings;
    private final Html form = Html.of("form.knobs");

    Controls(Map<String, String> settings) {
        this.settings = settings;
    }

    /** The values of a slider, and the one that it starts at. */
    record Range(int least, int most, int step, int start) {}

    int slider(String name, String label, Range range) {
        int value = setting(name, range.start());
        form.add(Html.of("label", Html.of("span", label + " ", Html.of("b", Drawing.signed(value))),
                Html.of("input").with("type", "range").with("name", name).with("min", range.least())
                        .with("max", range.most()).with("step", range.step()).with("value", value)));
        return value;
    }

    /** A setting with a few values, of which the first is chosen at the start. */
    int choice(String name, String label, int... values) {
        int value = setting(name, values[0]);
        form.add(Html.of("input").with("type", "hidden").with("name", name).with("value", value));
        shortcuts(name, label, values);
        return value;
    }

    /** Adds buttons that move a slider to these values. */
    void shortcuts(String name, String label, int... values) {
        Html buttons = Html.of("div.shortcuts", label);
        for (int value : values) {
            buttons.add(Html.of("button", Drawing.signed(value)).with("type", "button").with("name", name)
                    .with("value", value));
        }
        form.add(buttons);
    }

    Html toHtml() {
        return form;
    }

    private int setting(String name, int start) {
        return Integer.parseInt(settings.getOrDefault(name, String.valueOf(start)));
    }
}
