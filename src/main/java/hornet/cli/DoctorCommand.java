package hornet.cli;

import hornet.report.InstallationReport;
import hornet.verify.Installations;
import hornet.verify.Tool;
import hornet.verify.suite.Installation;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Says which backends are installed, and where to get the rest.",
    footer = {"  hornet doctor", "  HORNET_PRISM=~/prism/bin/prism hornet doctor"})
final class DoctorCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    List<Installation> survey =
        Arrays.stream(Tool.values())
            .map(tool -> Installation.of(tool, Installations.ofThisProcess()))
            .toList();
    terminal.print(InstallationReport.text(survey));
    return ExitCode.DONE;
  }
}
