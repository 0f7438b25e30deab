package hornet.cli;

import hornet.base.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "maude", hidden = true)
final class MaudeCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new BadInputException("this command is not available yet");
  }
}
