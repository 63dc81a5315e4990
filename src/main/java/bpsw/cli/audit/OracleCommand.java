package bpsw.cli.audit;

import bpsw.audit.Oracle;
import bpsw.cli.shared.ExitStatus;
import bpsw.cli.shared.output.Console;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Answers the line protocol. */
@Command(name = "oracle", description = "Answer the line protocol on standard input and output.",
        footer = {"", "Requests, one a line, with integers in decimal of up to " + Oracle.MAX_BITS + " bits:",
            "  prime n | jacobi a n | params METHOD n | lucas P Q k n",
            "  next n | previous n (up to 4096 bits)",
            "  prp n a | euler n a | sprp n a",
            "  lprp n [P Q] | slprp n [P Q] | vprp n [P Q] | euler-q n [P Q]",
            "", "Example:", "  echo 'lucas 5 5 81 323' | bpsw oracle"})
public final class OracleCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--format", paramLabel = "F", description = "text (default), which is the protocol, or json.")
    private Format format = Format.TEXT;

    private enum Format { TEXT, JSON }

    public OracleCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Oracle.serve(console.in(), reply -> {
            if (format == Format.JSON) {
                console.printJson(Map.of("reply", reply));
            } else {
                console.out().print(reply + "\n");
            }
            console.out().flush();
        });
        return ExitStatus.PASSED;
    }
}
