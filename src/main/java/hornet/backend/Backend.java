package hornet.backend;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.FormCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An outside tool that Hornet exports to: which forms it has, how they are written, and how what it
 * makes of them is held against the engine. No other package asks which backend it has.
 */
public interface Backend {
  ExternalTool tool();

  /** The first is the usual one. */
  List<ExportForm> forms();

  List<FormCheck> checks();

  /** Starts the tool once. Throws {@link hornet.base.BackendException} if it does not run. */
  String version(ToolRunner runner, Path program);

  /** Why a version of the tool that runs is not to be trusted with our files. */
  default Optional<String> objectionTo(String version) {
    return Optional.empty();
  }

  /** Present if the tool can answer a model's properties in place of our own solvers. */
  default Optional<ExternalSolver> solver() {
    return Optional.empty();
  }

  /** Its name on the command line, in JSON and as a folder of templates. */
  default String id() {
    return tool().id();
  }

  default Optional<ExportForm> form(String name) {
    return forms().stream().filter(form -> form.name().equals(name)).findFirst();
  }
}
