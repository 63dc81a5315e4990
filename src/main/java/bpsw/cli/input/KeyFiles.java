package bpsw.cli.input;

import org.jspecify.annotations.Nullable;

/** Keys and certificates. They are not read here, but openssl prints their numbers in a form that --hex takes. */
final class KeyFiles {
    /** A DER file starts with the tag of a sequence, which is the digit 0, and then bytes that no text has there. */
    static final String DER_START =
            "0[\\x81-\\x84]|0[^\\x00][\\x02\\x06]|0[^\\s\\d\\x00]0[\\x05-\\x08\\x0e-\\x1f]|0\\\\0\r";
    static final String DER_ADVICE = "is DER, the binary form of a key; to test its numbers, run: "
            + "openssl pkey -inform DER -in FILE -noout -text | bpsw test --hex"
            + " (add -pubin for a public key; for a certificate, put x509 for pkey and -modulus for -text; "
            + "anything else is shown by: openssl asn1parse -inform DER -in FILE)";

    private KeyFiles() {}

    /** If the line starts a PEM block, says so and how to get at its numbers. */
    static @Nullable String pemAdvice(String line) {
        if (!line.contains("-----BEGIN ") || !CellText.trim(line).matches("-----BEGIN [A-Z0-9 ]{1,60}-----")) {
            return null;
        }
        String kind = CellText.trim(line).replaceAll("-----(BEGIN )?", "");
        // For a well-known group, dhparam would print only its name.
        String command = kind.equals("EC PARAMETERS") ? "ecparam -param_enc explicit -in FILE -noout -text"
                : kind.endsWith("PARAMETERS") ? "asn1parse -in FILE | sed -n 's/.*INTEGER *:/0x/p'"
                : kind.endsWith("PUBLIC KEY") ? "pkey -pubin -in FILE -noout -text"
                : kind.endsWith("KEY") ? "pkey -in FILE -noout -text"
                : kind.endsWith("REQUEST") ? "req -in FILE -noout -modulus"
                : kind.contains("CERTIFICATE") ? "x509 -in FILE -noout -modulus" : "";
        // openssl reads only the first block of a file.
        return "starts a PEM block (" + kind + "), which is not read; " + (kind.matches("(OPENSSH|PGP).*")
                ? "print its numbers with the program that wrote it"
                : "to test its numbers, put it alone in a file and run: openssl "
                        + (command.isEmpty() ? "asn1parse -in FILE" : command + " | bpsw test --hex"));
    }
}
