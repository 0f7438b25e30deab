package hornet.backend.prism.check;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where PRISM is found, and which of its versions read our files rightly. */
public final class PrismTool {
  public static final ExternalTool PRISM =
      new ExternalTool("PRISM", "prism", "https://www.prismmodelchecker.org/download.php");

  private static final Pattern RELEASE = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");
  private static final int OLDEST_MAJOR = 4;
  private static final int OLDEST_MINOR = 9;

  private PrismTool() {}

  public static String version(ToolRunner runner) {
    return PRISM.ask(runner, "-version", "PRISM version (\\S+)");
  }

  /** Why a version, such as {@code 4.8.1} or {@code 4.10.2-dev}, will not do. */
  public static Optional<String> objectionTo(String version) {
    Matcher release = RELEASE.matcher(version);
    if (!release.lookingAt()) {
      return Optional.empty();
    }
    int major = Integer.parseInt(release.group(1));
    int minor = Integer.parseInt(release.group(2));
    return major > OLDEST_MAJOR || (major == OLDEST_MAJOR && minor >= OLDEST_MINOR)
        ? Optional.empty()
        : Optional.of(
            "PRISM %s is too old: it leaves out the rewards of imported transitions without a word; Hornet needs %d.%d or later"
                .formatted(version, OLDEST_MAJOR, OLDEST_MINOR));
  }
}
