package hornet.load;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The formats of model files. A file is read by its content, and written by its extension. */
enum ModelFormat {
  TEXT,
  XML,
  PNML,
  PNPRO;

  static Optional<ModelFormat> byExtension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "hornet" -> Optional.of(TEXT);
      case "xml" -> Optional.of(XML);
      case "pnpro" -> Optional.of(PNPRO);
      case "pnml" -> Optional.of(PNML);
      default -> Optional.empty();
    };
  }
}
