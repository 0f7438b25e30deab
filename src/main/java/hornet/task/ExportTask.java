package hornet.task;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.ExportRequest;
import hornet.base.BadInputException;
import hornet.base.OutputFolder;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.model.Model;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a model in one of a backend's forms: all of its files or none.
 *
 * @param switches the optional settings that are on, each of which the form must honour
 */
public record ExportTask(
    Backend backend,
    ExportForm form,
    EngineSettings engine,
    Templates templates,
    Set<Setting> switches) {
  public ExportTask {
    switches = Set.copyOf(switches);
    for (Setting setting : new TreeSet<>(switches)) {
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
    return new ExportTask(backend, form, other, templates, switches);
  }

  public ExportTask withTemplates(Templates others) {
    return new ExportTask(backend, form, engine, others, switches);
  }

  public ExportTask with(Setting setting, boolean isOn) {
    return new ExportTask(backend, form, engine, templates, setting.switched(switches, isOn));
  }

  /** Creates the folder, and returns the paths of the files. */
  public List<Path> run(ModelInput input, Path folder) {
    Model model = input.model(engine.listener());
    ExportRequest request =
        new ExportRequest(
            model,
            model.time(),
            templates,
            engine.engine(),
            engine.exploration(form.defaultMaxStates()),
            folder,
            switches.contains(Setting.LUMPING));
    return OutputFolder.write(folder, form.writer().apply(request));
  }
}
