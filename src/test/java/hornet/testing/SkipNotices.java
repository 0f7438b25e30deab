package hornet.testing;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** Says why tests were skipped, once for each class and reason. Maven only counts them. */
public final class SkipNotices implements TestWatcher {
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  @Override
  public void testAborted(ExtensionContext context, Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).replace("Assumption failed: ", "");
    String notice = "Skipped in " + context.getRequiredTestClass().getSimpleName() + ": " + reason;
    if (said.add(notice)) {
      System.err.println(notice);
    }
  }
}
