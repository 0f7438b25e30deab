package hornet.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a tab-completion script for bash and zsh.",
    footer = "  source <(hornet completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    terminal.print(AutoComplete.bash("hornet", root().withAllCommands()));
    return ExitCode.DONE;
  }
}
