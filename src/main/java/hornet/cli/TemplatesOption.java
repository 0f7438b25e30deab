package hornet.cli;

import hornet.template.Templates;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The user's own templates. */
final class TemplatesOption {
  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "Prefers the templates in DIR, which is laid out like Hornet's templates/.")
  private @Nullable Path folder;

  Templates templates() {
    return folder == null ? Templates.builtIn() : Templates.overriddenBy(folder);
  }
}
