package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.task.TaskListener;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Results go to standard output; warnings, errors and progress to standard error. */
public final class Terminal implements TaskListener {
  private static final long REDRAW_NANOS = 250_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;
  private final Set<String> shown = new HashSet<>();
  private long lastDrawn = System.nanoTime();
  private boolean isProgressOnScreen;

  public Terminal(PrintWriter out, PrintWriter err, boolean showsProgress) {
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** Standard output, for a result that is streamed. */
  synchronized PrintWriter out() {
    clearProgress();
    return out;
  }

  synchronized PrintWriter err() {
    clearProgress();
    return err;
  }

  /** Prints a result, which ends in a line break of its own. */
  void print(Object result) {
    out().print(result);
    out.flush();
  }

  /**
   * Streams a result of any length. It ends with an error once nobody reads, as after {@code head}.
   */
  void stream(OutputFile.Content content) throws IOException {
    Writer checked =
        new FilterWriter(out) {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            synchronized (Terminal.this) {
              clearProgress();
              super.write(text, offset, length);
              if (Terminal.this.out.checkError()) {
                throw brokenOutput();
              }
            }
          }
        };
    Writer buffered = new BufferedWriter(checked);
    try {
      content.writeTo(buffered);
    } finally {
      buffered.flush();
    }
  }

  static BadInputException brokenOutput() {
    return new BadInputException("cannot write to standard output");
  }

  /** Prints one line of a result. */
  void line(String line) {
    print(line + "\n");
  }

  /** Prints one line that is no result. */
  void remark(String line) {
    err().print(line + "\n");
    err.flush();
  }

  /** Shows a diagnostic, once however often it comes. */
  @Override
  public synchronized void show(Diagnostic diagnostic) {
    String text = diagnostic.text(FlagNames.INSTANCE);
    if (shown.add(text)) {
      remark(text);
    }
  }

  @Override
  public synchronized void report(String activity, long done, String unit) {
    if (showsProgress && System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
      err.print(String.format(Locale.ROOT, "%s%s: %,d %s", CLEAR_LINE, activity, done, unit));
      err.flush();
      lastDrawn = System.nanoTime();
      isProgressOnScreen = true;
    }
  }

  private void clearProgress() {
    if (isProgressOnScreen) {
      err.print(CLEAR_LINE);
      err.flush();
      isProgressOnScreen = false;
    }
  }
}
