package hornet.cli;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.base.BadInputException;
import hornet.base.Setting;
import hornet.task.ExportTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command of one backend. It has a flag for each of its further forms. */
@Command
final class ExportCommand extends Subcommand {
  /** The options that only some forms honour. */
  private static final List<Setting> OPTIONAL =
      List.of(Setting.OPEN_CONSTANT, Setting.LUMPING, Setting.SYMMETRY);

  private final Backend backend;

  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions input = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to (default: the current one).")
  private Path folder = Path.of("");

  @Mixin private final TemplatesOption templates = new TemplatesOption();

  @SuppressWarnings("unused") // read through the spec, as one of OPTIONAL
  @Option(
      names = "--reduce",
      description = "Lumps the listed states that the properties cannot tell apart.")
  private boolean lumps;

  @SuppressWarnings("unused") // likewise
  @Mixin
  private final SymmetryOption symmetry = new SymmetryOption();

  @Option(
      names = "--open",
      paramLabel = "NAME",
      description = "Leaves this constant for the tool to set; may repeat.")
  private List<String> open = new ArrayList<>();

  @Mixin private final ProjectionOption projection = new ProjectionOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  private ExportCommand(Backend backend) {
    this.backend = backend;
  }

  static CommandSpec of(Backend backend) {
    CommandSpec spec =
        CommandSpec.forAnnotatedObject(new ExportCommand(backend)).name(backend.id());
    List<ExportForm> forms = backend.forms();
    String example = "  hornet " + backend.id() + " examples/kanban.hornet -o out";
    List<String> examples = new ArrayList<>(List.of(example));
    for (ExportForm form : forms.subList(1, forms.size())) {
      spec.addOption(OptionSpec.builder(flag(form)).description(form.description()).build());
      examples.add(example + " " + flag(form));
    }
    for (Setting setting : OPTIONAL) {
      if (forms.stream().noneMatch(form -> form.settings().contains(setting))) {
        spec.remove(spec.findOption(FlagNames.flag(setting)));
      }
    }
    spec.usageMessage()
        .description(forms.get(0).description())
        .footer(examples.toArray(String[]::new));
    return spec;
  }

  @Override
  int run(Terminal terminal) {
    Set<Setting> switches =
        OPTIONAL.stream()
            .filter(setting -> isGiven(FlagNames.flag(setting)))
            .collect(Collectors.toSet());
    new ExportTask(
            backend, form(), engine.settings(terminal), templates.templates(), switches, open)
        .run(input.read(terminal).withProjection(projection.isOn()), folder)
        .forEach(path -> terminal.line(path.toString()));
    return ExitCode.DONE;
  }

  private ExportForm form() {
    List<ExportForm> named = backend.forms().stream().filter(form -> isGiven(flag(form))).toList();
    if (named.size() > 1) {
      throw new BadInputException(flag(named.get(0)) + " does not go with " + flag(named.get(1)));
    }
    return named.isEmpty() ? backend.forms().get(0) : named.get(0);
  }

  private boolean isGiven(String flag) {
    OptionSpec option = spec.commandLine().getParseResult().matchedOption(flag);
    return option != null && !Objects.equals(option.getValue(), false);
  }

  private static String flag(ExportForm form) {
    return FlagNames.INSTANCE.name(Setting.FORM, form.name());
  }
}
