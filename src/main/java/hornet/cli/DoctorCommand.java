package hornet.cli;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolLocator;
import hornet.report.InstallationReport;
import hornet.task.verify.ToolInstallation;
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
    List<ToolInstallation> survey =
        Arrays.stream(ExternalTool.values())
            .map(tool -> ToolInstallation.of(tool, ToolLocator.ofThisProcess()))
            .toList();
    terminal.print(InstallationReport.text(survey));
    return ExitCode.DONE;
  }
}
