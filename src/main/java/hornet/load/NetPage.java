package hornet.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file, and the page of it that a path such as {@code project.PNPRO#Queue} chooses. */
record NetPage(Path file, Optional<String> page) {
  private static final Pattern WITH_PAGE = Pattern.compile("(?is)(.+\\.pnpro(?:\\.gz)?)#(.+)");

  static NetPage of(Path path) {
    Matcher parts = WITH_PAGE.matcher(Objects.toString(path.getFileName(), ""));
    return parts.matches() && !Files.exists(path)
        ? new NetPage(path.resolveSibling(parts.group(1)), Optional.of(parts.group(2)))
        : new NetPage(path, Optional.empty());
  }

  /** The file's name without its extension, and then the page's. */
  String modelName() {
    return file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "")
        + page.map(name -> "-" + name).orElse("");
  }
}
