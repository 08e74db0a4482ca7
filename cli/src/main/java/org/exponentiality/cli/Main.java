package org.exponentiality.cli;

import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.exponentiality.Alternative;
import org.exponentiality.Calibration;
import org.exponentiality.RefusalException;
import org.exponentiality.Remedy;
import org.exponentiality.sequential.PlanRefusalException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It turns every fault into one line on standard error and an exit code. */
@Command(
        name = "exponentiality",
        description = "Tests whether a failure rate is constant, and runs life tests that stop early.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public final class Main {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;
    static final int INTERNAL = 70;

    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(Terminal.ofProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new TestCommand(terminal))
                .addSubcommand(new EventsCommand(terminal))
                .addSubcommand(new MethodsCommand(terminal))
                .addSubcommand(new PowerCommand(terminal))
                .addSubcommand(new MtbfCommand(terminal))
                .addSubcommand(new SequentialCommand(terminal))
                .addSubcommand(new CompletionCommand())
                .registerConverter(Alternative.class, Arguments::alternative)
                .registerConverter(Calibration.class, Arguments::calibration)
                .registerConverter(ChronoUnit.class, Arguments::timeUnit)
                .registerConverter(Double.class, Arguments::number)
                .registerConverter(double.class, Arguments::number)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, given) -> misuse(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> fault(terminal, e));
        int exit;
        try {
            exit = commands.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            terminal.complain("out of memory; allow more, as in JAVA_OPTS=-Xmx8g");
            exit = REFUSED;
        } catch (LinkageError | StackOverflowError | AssertionError e) {
            exit = fault(terminal, e);
        }
        terminal.err().flush();
        // A full disk must not pass for a result.
        if (terminal.out().checkError() && exit == DONE) {
            terminal.complain("could not write all of the output");
            return REFUSED;
        }
        return exit;
    }

    private static int misuse(Terminal terminal, ParameterException e) {
        String message = describe(e).replaceFirst("^Error: ", "").replaceFirst("\\.$", "");
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message += " (did you mean " + unmatched.getSuggestions().get(0) + "?)";
        }
        terminal.complain(
                message + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
        return USAGE;
    }

    private static int fault(Terminal terminal, Throwable e) {
        if (e instanceof IllegalArgumentException || e instanceof UncheckedIOException) {
            terminal.complain(describe(e));
            return e instanceof UsageException ? USAGE : REFUSED;
        }
        terminal.complain("internal error: " + e);
        return INTERNAL;
    }

    /** Returns the reason for a fault, with its remedies as flags. */
    static String describe(Throwable e) {
        if (e instanceof RefusalException refusal) {
            return Flags.worded(refusal.getNotice());
        }
        if (e instanceof PlanRefusalException refusal) {
            return refusal.messageWith((call, value) -> Flags.of(Remedy.of(call, value)));
        }
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"exponentiality " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
