package bpsw.web.view;

/** A part of the address, or the form's field of the same name, that cannot be used. The message is a sentence. */
final class BadField extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String field;

    BadField(String field, String message) {
        super(message);
        this.field = field;
    }

    Html toHtml() {
        return Html.of("p.problem", String.valueOf(getMessage())).with("data-field", field).with("data-summary", "");
    }
}
