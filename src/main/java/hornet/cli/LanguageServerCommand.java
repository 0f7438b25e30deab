package hornet.cli;

import hornet.lsp.HornetLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Runs the language server for an editor, on standard input and output.",
    footer = "  hornet lsp")
final class LanguageServerCommand extends Subcommand {
  /** What the protocol prescribes if the editor leaves without asking for a shutdown. */
  private static final int NOT_SHUT_DOWN = 1;

  @SuppressWarnings("unused") // some editors pass it, and there is no other transport
  @Option(names = "--stdio", hidden = true)
  private boolean usesStandardStreams;

  @Override
  int run(Terminal terminal) {
    return HornetLanguageServer.serve(System.in, System.out) ? ExitCode.DONE : NOT_SHUT_DOWN;
  }
}
