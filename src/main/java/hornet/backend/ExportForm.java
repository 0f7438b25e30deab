package hornet.backend;

import hornet.base.OutputFile;
import hornet.base.Setting;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * One way to write a model for a backend.
 *
 * @param name one word, such as {@code explicit}
 * @param description one sentence, for the help
 * @param defaultMaxStates how many states are worth exploring for it, unless the user says
 * @param settings which of an {@link ExportRequest}'s optional settings it honours
 * @param writer throws {@link hornet.base.BackendException} where it could only approximate
 */
public record ExportForm(
    String name,
    String description,
    int defaultMaxStates,
    Set<Setting> settings,
    Function<ExportRequest, List<OutputFile>> writer) {
  public ExportForm {
    settings = Set.copyOf(settings);
  }
}
