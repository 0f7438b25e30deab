package hornet.cli;

import hornet.backend.catalogue.Backends;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** What every command has: a terminal to talk to, and an exit code to give. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private HornetCommand root;

  /** Does the work and returns an {@link ExitCode}. */
  abstract int run(Terminal terminal) throws IOException;

  HornetCommand root() {
    return root;
  }

  Backends backends() {
    return root.backends();
  }

  @Override
  public final Integer call() throws IOException {
    return run(root.terminal());
  }
}
