package hornet.cli;

import hornet.backend.catalogue.Backends;
import hornet.base.BadInputException;
import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.RefusalException;
import hornet.sweep.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The root command: finds the subcommand, runs it, and turns what it throws into an exit code. */
@Command(
    name = "hornet",
    mixinStandardHelpOptions = true,
    versionProvider = JarVersion.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Analyses stochastic eHornets and translates them to Maude, PRISM and GreatSPN.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hornet check examples/battle-of-sexes.hornet",
      "  hornet analyse examples/product-rule.hornet --exact",
      "  hornet maude examples/battle-of-sexes.hornet -o out",
      "  hornet verify examples/battle-of-sexes-capped.hornet",
      "%nExit codes: 0 done, 1 a backend differs, 2 bad input, 3 a limit was reached,",
      "4 a backend failed, is missing or cannot take the model."
    })
public final class HornetCommand {
  /** In the help, the backends' commands stand between these two lists. */
  private static final List<Class<? extends Subcommand>> FIRST_COMMANDS =
      List.of(
          CheckCommand.class,
          ExploreCommand.class,
          AnalyseCommand.class,
          SimulateCommand.class,
          MergeCommand.class);

  private static final List<Class<? extends Subcommand>> LAST_COMMANDS =
      List.of(
          FlattenCommand.class,
          VerifyCommand.class,
          DrawCommand.class,
          ReportCommand.class,
          ConvertCommand.class,
          RatesCommand.class,
          LanguageServerCommand.class,
          DoctorCommand.class,
          CompletionCommand.class);

  private final Backends backends;
  private final Terminal terminal;

  @SuppressWarnings("unused") // the launcher acts on it, before Java starts
  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      scope = ScopeType.INHERIT,
      description = "The most memory to use, as in 16g (default: half of the machine's).")
  private String memory = "";

  private HornetCommand(Backends backends, Terminal terminal) {
    this.backends = backends;
    this.terminal = terminal;
  }

  /** Runs one command line and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    return run(Backends.BUILT_IN, terminal, args);
  }

  /** The same, with other backends than the built-in ones. */
  public static int run(Backends backends, Terminal terminal, String... args) {
    HornetCommand root = new HornetCommand(backends, terminal);
    if (args.length == 0) {
      root.withAllCommands().usage(terminal.err());
      return ExitCode.BAD_INPUT;
    }
    int code;
    try {
      code = root.commandLine(args[0]).execute(args);
    } catch (OutOfMemoryError e) {
      code = fail(terminal, HeapWatch.exhausted());
    } catch (StackOverflowError e) {
      code = fail(terminal, new LimitException("the model's terms nest too deeply"));
    } catch (RuntimeException | Error e) {
      // Left alone it would end only the command's thread, and Java would exit with 0.
      code = fail(terminal, e);
    }
    terminal.err().flush();
    return terminal.out().checkError() && code == ExitCode.DONE
        ? fail(terminal, Terminal.brokenOutput())
        : code;
  }

  Terminal terminal() {
    return terminal;
  }

  Backends backends() {
    return backends;
  }

  /** Sets up only the command that is named, if one is: reflecting on them all slows the start. */
  private CommandLine commandLine(String first) {
    List<Object> named = commands(first::equals);
    return named.isEmpty() ? withAllCommands() : with(named);
  }

  CommandLine withAllCommands() {
    return with(commands(name -> true));
  }

  private List<Object> commands(Predicate<String> isWanted) {
    Predicate<Class<?>> isNamed = type -> isWanted.test(type.getAnnotation(Command.class).name());
    List<Object> commands = new ArrayList<>();
    FIRST_COMMANDS.stream().filter(isNamed).forEach(commands::add);
    backends.all().stream()
        .filter(backend -> isWanted.test(backend.id()))
        .map(ExportCommand::of)
        .forEach(commands::add);
    LAST_COMMANDS.stream().filter(isNamed).forEach(commands::add);
    return commands;
  }

  private CommandLine with(List<Object> commands) {
    CommandLine line = new CommandLine(this);
    commands.forEach(line::addSubcommand);
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Rational.class, NumberOptions::fraction)
        .registerConverter(Long.class, NumberOptions::toLong)
        .registerConverter(long.class, NumberOptions::toLong)
        .registerConverter(Integer.class, NumberOptions::toInt)
        .registerConverter(int.class, NumberOptions::toInt)
        .registerConverter(Shard.class, Shard::parse)
        .setParameterExceptionHandler((error, unused) -> misuse(terminal, error))
        .setExecutionExceptionHandler((error, command, parsed) -> fail(terminal, error));
  }

  private static int misuse(Terminal terminal, ParameterException error) {
    if (error.getCause() instanceof RefusalException) {
      return fail(terminal, error.getCause());
    }
    CommandLine command = error.getCommandLine();
    terminal.remark("hornet: error: " + error.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.err());
    terminal.remark("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int fail(Terminal terminal, Throwable error) {
    if (error instanceof BadInputException input) {
      input.diagnostics().forEach(terminal::show);
      return ExitCode.BAD_INPUT;
    }
    if (error instanceof RefusalException refusal) {
      terminal.remark("hornet: error: " + refusal.message(FlagNames.INSTANCE));
      return error instanceof LimitException ? ExitCode.LIMIT : ExitCode.BACKEND;
    }
    terminal.remark("hornet: internal error: " + error);
    if (System.getenv("HORNET_DEBUG") == null) {
      terminal.remark("This is a fault in Hornet. Set HORNET_DEBUG=1 for the details to report.");
    } else {
      error.printStackTrace(terminal.err());
    }
    return ExitCode.INTERNAL;
  }
}
