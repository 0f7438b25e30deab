package hornet.cli;

import hornet.base.BadInputException;
import picocli.CommandLine.Command;

@Command(name = "analyse", hidden = true)
final class AnalyseCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new BadInputException("this command is not available yet");
  }
}
