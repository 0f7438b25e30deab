package hornet.cli;

import hornet.backend.ToolInstallation;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ToolLocator;
import hornet.report.InstallationReport;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Says which backends are installed, and where to get the rest.",
    footer = {"  hornet doctor", "  HORNET_PRISM=~/prism/bin/prism hornet doctor"})
final class DoctorCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    List<ToolInstallation> survey =
        Backends.BUILT_IN.all().stream()
            .map(tool -> ToolInstallation.of(tool, ToolLocator.ofThisProcess()))
            .toList();
    terminal.print(InstallationReport.text(survey));
    return ExitCode.DONE;
  }
}
