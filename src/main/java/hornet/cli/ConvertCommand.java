package hornet.cli;

import hornet.base.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "convert", hidden = true)
final class ConvertCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new BadInputException("this command is not available yet");
  }
}
