package hornet.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.FileVisitOption.FOLLOW_LINKS;

import hornet.base.BadInputException;
import hornet.base.FileErrors;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.velocity.exception.ResourceNotFoundException;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.runtime.resource.Resource;
import org.apache.velocity.runtime.resource.loader.ResourceLoader;
import org.apache.velocity.util.ExtProperties;

/** Finds a template's text: among the user's overrides, else on the class path. */
final class TemplateLoader extends ResourceLoader {
  private static final String ROOT = "/hornet/templates/";
  private static final int DEEPEST_FOLDER = 3;

  /** How Velocity's messages say where a fault lies. */
  private static final Pattern LOCATION =
      Pattern.compile("(?: (?:at|in))? (\\S+?) ?\\[line (\\d+), column (\\d+)]");

  private final Map<String, SourceText> overrides;

  private TemplateLoader(Map<String, SourceText> overrides) {
    this.overrides = overrides;
  }

  static TemplateLoader builtIn() {
    return new TemplateLoader(Map.of());
  }

  static TemplateLoader overriddenBy(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(Setting.TEMPLATES, folder + " is no folder");
    }
    Map<String, SourceText> overrides = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder, DEEPEST_FOLDER, FOLLOW_LINKS)) {
      for (Path file : files.filter(TemplateLoader::isTemplate).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        overrides.put(name, read(file));
      }
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, Objects.requireNonNull(e.getCause()));
    }
    requireAllInUse(folder, overrides);
    return new TemplateLoader(overrides);
  }

  private static boolean isTemplate(Path file) {
    return file.toString().endsWith(".vm") && Files.isRegularFile(file);
  }

  private static SourceText read(Path file) {
    try {
      String text = Files.readString(file).replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
      return new SourceText(file.toString(), text);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path path, IOException cause) {
    String why =
        cause instanceof CharacterCodingException ? "it is not UTF-8" : FileErrors.describe(cause);
    return new BadInputException(Setting.TEMPLATES, "cannot read " + path + ": " + why);
  }

  /** A misplaced override would be passed over in silence. */
  private static void requireAllInUse(Path folder, Map<String, SourceText> overrides) {
    String layout = "lay the folder out like Hornet's templates/, with a folder for each backend";
    if (overrides.isEmpty()) {
      throw new BadInputException(Setting.TEMPLATES, folder + " holds no .vm file; " + layout);
    }
    overrides.forEach(
        (name, source) -> {
          if (TemplateLoader.class.getResource(ROOT + name) == null
              && overrides.values().stream()
                  .noneMatch(other -> !other.equals(source) && other.text().contains(name))) {
            throw new BadInputException(
                source.whole(), "there is no template " + name + " to override; " + layout);
          }
        });
  }

  /** The user's error if templates were overridden; otherwise the fault is ours, and stands. */
  RuntimeException blame(String template, VelocityException fault) {
    if (overrides.isEmpty()) {
      return fault;
    }
    String message = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    Matcher location = LOCATION.matcher(message);
    if (!location.find()) {
      return new BadInputException(source(template).whole(), message);
    }
    SourcePosition position =
        source(location.group(1))
            .at(Integer.parseInt(location.group(2)), Integer.parseInt(location.group(3)));
    return new BadInputException(position, location.replaceFirst(""));
  }

  private SourceText source(String template) {
    return overrides.getOrDefault(template, new SourceText(template, ""));
  }

  @Override
  public Reader getResourceReader(String name, String encoding) {
    SourceText override = overrides.get(name);
    if (override != null) {
      return new StringReader(override.text());
    }
    InputStream builtIn = TemplateLoader.class.getResourceAsStream(ROOT + name);
    if (builtIn == null) {
      throw new ResourceNotFoundException("there is no template " + name);
    }
    return new InputStreamReader(builtIn, UTF_8);
  }

  @Override
  public void init(ExtProperties configuration) {}

  @Override
  public boolean isSourceModified(Resource resource) {
    return false;
  }

  @Override
  public long getLastModified(Resource resource) {
    return 0;
  }
}
