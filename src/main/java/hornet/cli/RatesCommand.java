package hornet.cli;

import hornet.base.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "rates", hidden = true)
final class RatesCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new BadInputException("this command is not available yet");
  }
}
