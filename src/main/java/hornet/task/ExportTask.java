package hornet.task;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.ExportRequest;
import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.engine.ExplorationOptions;
import hornet.load.ModelFiles;
import hornet.model.Model;
import hornet.symmetry.ModelSymmetry;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a model in one of a backend's forms: all of its files or none.
 *
 * @param switches the optional settings that are on, each of which the form must honour
 * @param openConstants those that the tool is to set
 */
public record ExportTask(
    Backend backend,
    ExportForm form,
    EngineSettings engine,
    Templates templates,
    Set<Setting> switches,
    List<String> openConstants) {
  public ExportTask {
    switches = Set.copyOf(switches);
    openConstants = List.copyOf(openConstants);
    for (Setting setting :
        new TreeSet<>(Setting.OPEN_CONSTANT.switched(switches, !openConstants.isEmpty()))) {
      if (!form.settings().contains(setting)) {
        throw new BadInputException(
            setting,
            "the " + form.name() + " form does not take this",
            backend.forms().stream()
                .filter(other -> other.settings().contains(setting))
                .map(
                    other ->
                        other.name().equals(backend.forms().get(0).name())
                            ? new Remedy("leave out {}", Setting.FORM, form.name())
                            : new Remedy("it needs {}", Setting.FORM, other.name()))
                .toArray(Remedy[]::new));
      }
    }
  }

  public ExportTask withEngine(EngineSettings other) {
    return new ExportTask(backend, form, other, templates, switches, openConstants);
  }

  public ExportTask withTemplates(Templates others) {
    return new ExportTask(backend, form, engine, others, switches, openConstants);
  }

  public ExportTask with(Setting setting, boolean isOn) {
    return new ExportTask(
        backend, form, engine, templates, setting.switched(switches, isOn), openConstants);
  }

  public ExportTask withOpenConstant(String name) {
    List<String> names = Stream.concat(openConstants.stream(), Stream.of(name)).toList();
    return new ExportTask(backend, form, engine, templates, switches, names);
  }

  /** Creates the folder, and returns the paths of the files. */
  public List<Path> run(ModelInput input, Path folder) {
    Model model = input.model(engine.listener());
    ExplorationOptions exploration = engine.exploration(form.defaultMaxStates());
    return switches.contains(Setting.SYMMETRY)
        ? engine.underSymmetry(
            ModelSymmetry.forExport(model),
            exploration,
            options -> write(input, model, options, folder))
        : write(input, model, exploration, folder);
  }

  private List<Path> write(
      ModelInput input, Model model, ExplorationOptions exploration, Path folder) {
    ExportRequest request =
        new ExportRequest(
            model,
            model.time(),
            templates,
            engine.engine(),
            exploration,
            folder,
            switches.contains(Setting.LUMPING),
            openConstants);
    List<OutputFile> files = form.writer().apply(request);
    files.forEach(file -> ModelFiles.requireNoInput(input.file(), folder.resolve(file.name())));
    return OutputFolder.write(folder, files);
  }
}
