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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.velocity.app.event.IncludeEventHandler;
import org.apache.velocity.context.Context;
import org.apache.velocity.context.InternalContextAdapter;
import org.apache.velocity.exception.ResourceNotFoundException;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.runtime.resource.Resource;
import org.apache.velocity.runtime.resource.loader.ResourceLoader;
import org.apache.velocity.util.ExtProperties;

/**
 * Finds a template's text: among the user's overrides, else on the class path. An override that
 * parses its own name, directly or through others, gets the template that it overrides.
 */
final class TemplateLoader extends ResourceLoader implements IncludeEventHandler {
  private static final String ROOT = "/hornet/templates/";
  private static final int DEEPEST_FOLDER = 3;
  private static final int DEEPEST_PARSE = 20;

  /** Before a name, asks for the built-in template even if there is an override. */
  private static final String BUILT_IN = "built-in:";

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
          if (!isBuiltIn(name)
              && overrides.values().stream()
                  .noneMatch(other -> !other.equals(source) && other.text().contains(name))) {
            throw new BadInputException(
                source.whole(), "there is no template " + name + " to override; " + layout);
          }
        });
  }

  private static boolean isBuiltIn(String name) {
    return TemplateLoader.class.getResource(ROOT + name) != null;
  }

  @Override
  public String includeEvent(Context context, String name, String includer, String directive) {
    List<String> open = List.of(((InternalContextAdapter) context).getTemplateNameStack());
    if (open.size() >= DEEPEST_PARSE) {
      throw new BadInputException(
          source(includer).whole(),
          "#parse of %s nests more than %d templates deep".formatted(name, DEEPEST_PARSE));
    }
    return open.contains(name) && isBuiltIn(name) ? BUILT_IN + name : name;
  }

  Optional<SourcePosition> overrideLacking(String template, String reference) {
    Pattern use = Pattern.compile("\\$!?\\{?(\\w+\\.)*" + Pattern.quote(reference) + "\\b");
    return Optional.ofNullable(overrides.get(template))
        .filter(override -> !mayWrite(template, template, use, new HashSet<>()))
        .map(SourceText::whole);
  }

  /** Whether a part of the template has the reference, or parses the built-in template. */
  private boolean mayWrite(String template, String part, Pattern use, Set<String> seen) {
    String text = source(part).text();
    return seen.add(part)
        && (use.matcher(text).find()
            || parses(text, template)
            || overrides.keySet().stream()
                .anyMatch(other -> parses(text, other) && mayWrite(template, other, use, seen)));
  }

  private static boolean parses(String text, String template) {
    return Pattern.compile("#\\{?parse}?\\s*\\(\\s*['\"]" + Pattern.quote(template))
        .matcher(text)
        .find();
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
    InputStream builtIn =
        TemplateLoader.class.getResourceAsStream(ROOT + Strings.CS.removeStart(name, BUILT_IN));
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
