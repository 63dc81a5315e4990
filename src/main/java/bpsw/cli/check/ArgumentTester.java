package bpsw.cli.check;

import bpsw.cli.input.ArgumentReader;
import bpsw.cli.input.NumberSink;
import bpsw.cli.shared.output.Console;
import bpsw.cli.shared.output.ProgressDisplay;
import java.math.BigInteger;
import java.util.List;

/** The run of the test command over the numbers on its command line. */
final class ArgumentTester implements NumberSink {
    private final VerdictPrinter verdicts;
    private final ProgressDisplay display;

    private ArgumentTester(VerdictPrinter verdicts, ProgressDisplay display) {
        this.verdicts = verdicts;
        this.display = display;
    }

    static void run(Console console, VerdictPrinter verdicts, List<String> arguments, boolean hex) {
        try (ProgressDisplay display = console.progress("numbers", arguments.size())) {
            ArgumentReader.read(arguments, hex, new ArgumentTester(verdicts, display));
        }
    }

    @Override
    public void number(long position, String written, BigInteger value) {
        verdicts.judge(value, written, 0, () -> place(position));
        display.advanceTo(position);
    }

    @Override
    public void problem(long position, String cause) {
        verdicts.complain(place(position) + ": " + cause);
    }

    @Override
    public void note(long position, String decision) {
        verdicts.tell(place(position) + ": " + decision);
    }

    private static String place(long position) {
        return "number " + position;
    }
}
