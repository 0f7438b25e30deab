package hornet.cli;

import hornet.base.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "prism", hidden = true)
final class PrismCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new BadInputException("this command is not available yet");
  }
}
