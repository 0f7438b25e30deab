package hornet.backend.greatspn.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import hornet.base.OutputFile;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** How to have the editor turn a project into the solvers' files, without opening a window. */
final class GreatSpnEditor {
  private static final String PROGRAM = "ConvertMeasures.java";

  private GreatSpnEditor() {}

  /** Converts the net, and unfolds it if it has colours. */
  static List<String> convertNet(String net) {
    return command("editor.cli.UnfoldingCommand", net);
  }

  /** Converts the measures too. The job needs the {@link #measureConverter} among its inputs. */
  static List<String> convertNetAndMeasures(String net) {
    return command(PROGRAM, net);
  }

  /** A program in source form, since Hornet is not compiled against the editor. */
  static OutputFile measureConverter() {
    return new OutputFile(
        PROGRAM,
        out -> {
          String resource = "/hornet/backend/greatspn/" + PROGRAM + ".txt";
          try (InputStream in = GreatSpnEditor.class.getResourceAsStream(resource)) {
            out.write(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
          }
        });
  }

  /** Java runs a source file only where it has its compiler. */
  static boolean canConvertMeasures() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  private static List<String> command(String main, String net) {
    return List.of("Editor.jar", main, net, "-long-names", "-no-suffix");
  }
}
