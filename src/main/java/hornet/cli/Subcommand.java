package hornet.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** What every command has: a terminal to talk to, and an exit code to give. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private HornetCommand root;

  /** Does the work and returns an {@link ExitCode}. */
  abstract int run(Terminal terminal) throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run(root.terminal());
  }
}
