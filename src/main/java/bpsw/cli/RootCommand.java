package bpsw.cli;

import bpsw.cli.audit.AuditCommand;
import bpsw.cli.audit.ConstructCommand;
import bpsw.cli.audit.OracleCommand;
import bpsw.cli.audit.VectorsCommand;
import bpsw.cli.census.CensusCommand;
import bpsw.cli.check.ExplainCommand;
import bpsw.cli.check.NextCommand;
import bpsw.cli.check.TestCommand;
import bpsw.cli.check.Theorem1Command;
import bpsw.cli.shared.ExitStatus;
import bpsw.cli.shared.PathConverter;
import bpsw.cli.shared.numbers.NumberConverter;
import bpsw.cli.shared.output.Console;
import bpsw.cli.theory.CountCommand;
import bpsw.cli.theory.TheoryCommand;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The command bpsw: it parses the arguments, and hands them to one of the others. */
@Command(name = "bpsw", description = "The strengthened Baillie-PSW primality test.",
        mixinStandardHelpOptions = true, scope = ScopeType.INHERIT, versionProvider = RootCommand.Version.class)
final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(TestCommand.class, NextCommand.class, ExplainCommand.class,
            Theorem1Command.class, CensusCommand.class, AuditCommand.class, OracleCommand.class, VectorsCommand.class,
            ConstructCommand.class, CountCommand.class, TheoryCommand.class, HelpCommand.class,
            CompletionCommand.class);
    private static final Set<Class<?>> ABOUT_THE_OTHERS = Set.of(HelpCommand.class, CompletionCommand.class);
    private static final String QUIET = "--quiet";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9(]");
    /** Under --quiet these print no results, since their exit status is the answer. */
    private static final Set<String> ANSWER_BY_STATUS = Set.of("test", "theorem1", "audit");

    // Never read, since picocli flips the field each time that the flag is given at another level.
    @SuppressWarnings("UnusedVariable")
    @Option(names = QUIET, scope = ScopeType.INHERIT, order = Integer.MAX_VALUE,
            description = "Show no progress; test, theorem1 and audit then answer by their exit status alone.")
    private boolean quiet;

    private RootCommand() {}

    static int execute(Console console, String... args) {
        CommandLine commands = commandsFor(console, args)
                .registerConverter(BigInteger.class, new NumberConverter())
                .registerConverter(Long.class, NumberConverter::toLong)
                .registerConverter(long.class, NumberConverter::toLong)
                .registerConverter(Integer.class, NumberConverter::toInt)
                .registerConverter(int.class, NumberConverter::toInt)
                .registerConverter(Path.class, new PathConverter())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                // Otherwise -2^5 would be an unknown option.
                .setUnmatchedOptionsArePositionalParams(
                        Arrays.stream(args).anyMatch(arg -> NEGATIVE_NUMBER.matcher(arg).lookingAt()))
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setOut(console.out())
                .setErr(console.err());
        // Set here, since the subcommands would inherit it from the annotation.
        commands.getCommandSpec().usageMessage().footer("", "Example:", "  bpsw test 913 '2^521-1'", "",
                "Exit status: 0 all passed, 1 something did not pass, 2 bad input or usage.");
        if (args.length == 0) {
            commands.usage(console.err());
            return ExitStatus.BAD_INPUT;
        }
        ParseResult parsed = commands.parseArgs(args);
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        List<ParseResult> levels = Stream.iterate(parsed, Objects::nonNull, ParseResult::subcommand).toList();
        if (console.isSystem()) {
            Redirection.check(levels);
        }
        if (levels.stream().anyMatch(level -> level.hasMatchedOption(QUIET))) {
            console.hideProgress();
            if (parsed.hasSubcommand() && ANSWER_BY_STATUS.contains(parsed.subcommand().commandSpec().name())) {
                console.discardResults();
            }
        }
        return new RunLast().execute(parsed);
    }

    /** Builds only the command that is asked for, where that is plain, since building all takes longer than a test. */
    static CommandLine commandsFor(Console console, String... args) {
        String first = Arrays.stream(args).filter(arg -> !arg.equals(QUIET)).findFirst().orElse("");
        List<Class<?>> needed = COMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(first)).limit(1)
                .filter(type -> !ABOUT_THE_OTHERS.contains(type)).toList();
        CommandLine commands = new CommandLine(new RootCommand(), console.commandFactory());
        (needed.isEmpty() ? COMMANDS : needed).forEach(commands::addSubcommand);
        return commands;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String packaged = Main.class.getPackage().getImplementationVersion();
            return new String[] {"bpsw " + Objects.requireNonNullElse(packaged, "(not packaged)")};
        }
    }
}
