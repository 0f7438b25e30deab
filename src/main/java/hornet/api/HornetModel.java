package hornet.api;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.load.ModelFile;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.model.Property;
import hornet.sweep.Sweep;
import hornet.task.ModelInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A checked model. Each way to get one throws {@link HornetException} if it has errors. */
public final class HornetModel {
  private final ModelFile file;
  private final List<Diagnostic> fileWarnings;
  private final ModelOverrides overrides;
  private final Model model;
  private final List<String> warnings;

  private HornetModel(ModelFile file, List<Diagnostic> fileWarnings, ModelOverrides overrides) {
    List<Diagnostic> all = new ArrayList<>(fileWarnings);
    this.file = file;
    this.fileWarnings = fileWarnings;
    this.overrides = overrides;
    this.model = HornetException.around(() -> file.model(overrides, all::add));
    this.warnings =
        all.stream().map(warning -> warning.text(MethodNames.INSTANCE)).distinct().toList();
  }

  /** Reads a {@code .hornet}, {@code .xml}, {@code .pnml} or {@code .PNPRO} file. */
  public static HornetModel load(Path file) {
    return read(warnings -> ModelFiles.read(file, warnings));
  }

  /**
   * Reads a model in the text form.
   *
   * @param name what messages and exported files call it
   */
  public static HornetModel parse(String name, String text) {
    return read(warnings -> ModelFiles.parse(Path.of(name + ".hornet"), text, warnings));
  }

  /** Begins a model of that name, to be put together by a program. */
  public static ModelBuilder builder(String name) {
    return new ModelBuilder(name);
  }

  private static HornetModel read(Function<Consumer<Diagnostic>, ModelFile> reader) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelFile file = HornetException.around(() -> reader.apply(warnings::add));
    return new HornetModel(file, warnings, ModelOverrides.NONE);
  }

  /**
   * This model with another value for a constant. The value is text, such as {@code 0.1} or {@code
   * 1/3}, because it is exact.
   */
  public HornetModel withConstant(String name, String value) {
    return with(overrides.withConstants(constantsWith(Map.of(name, value))));
  }

  /** This model without its bounds. It may then have infinitely many states. */
  public HornetModel withoutBounds() {
    return with(overrides.withoutBounds());
  }

  /** This model with these queries, or the properties of these names, in place of its own. */
  public HornetModel withQueries(List<String> queries) {
    return with(overrides.withQueries(queries));
  }

  /**
   * This model with the properties of a PRISM property file in place of its own.
   *
   * @param constants values, as for {@link #withConstant}, for those that the file leaves open
   */
  public HornetModel withProperties(Path propertyFile, Map<String, String> constants) {
    List<Diagnostic> all = new ArrayList<>(fileWarnings);
    ModelOverrides asked =
        HornetException.around(() -> overrides.withPropertyFile(propertyFile, all::add));
    return new HornetModel(file, all, asked.withConstants(constantsWith(constants)));
  }

  private Map<String, Rational> constantsWith(Map<String, String> values) {
    Map<String, Rational> constants = new HashMap<>(overrides.constants());
    values.forEach(
        (name, value) ->
            constants.put(
                name, HornetException.around(() -> Sweep.number(value, name + "=" + value))));
    return constants;
  }

  /** The names of its properties, in order. */
  public List<String> properties() {
    return model.properties().stream().map(Property::name).toList();
  }

  /** What its text shows to be legal but probably not meant. */
  public List<String> warnings() {
    return warnings;
  }

  ModelInput input(Optional<TimeMode> mode) {
    return new ModelInput(
        file, mode.map(given -> overrides.withTime(given.time)).orElse(overrides), false, true);
  }

  TimeDomain timeIn(Optional<TimeMode> mode) {
    return mode.map(given -> given.time).orElse(model.time());
  }

  private HornetModel with(ModelOverrides others) {
    return new HornetModel(file, fileWarnings, others);
  }
}
