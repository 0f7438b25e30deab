package hornet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Starts the command line. */
public final class Main {
  /** Terms are checked and evaluated recursively, to a depth that the loader limits. */
  private static final long STACK_BYTES = 1L << 29;

  private Main() {}

  public static void main(String[] args) {
    // Java cannot tell whether standard error is a terminal, so the launcher does.
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("hornet.terminal"));
    new Thread(null, () -> System.exit(HornetCommand.run(terminal, args)), "hornet", STACK_BYTES)
        .start();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
  }
}
