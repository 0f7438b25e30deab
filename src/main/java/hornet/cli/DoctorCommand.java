package hornet.cli;

import hornet.report.InstallationReport;
import hornet.task.DoctorTask;
import hornet.task.ToolSettings;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Says which backends are installed, and where to get the rest.",
    footer = {"  hornet doctor", "  HORNET_PRISM=~/prism/bin/prism hornet doctor"})
final class DoctorCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    terminal.print(
        InstallationReport.text(new DoctorTask(backends(), ToolSettings.standard()).run()));
    return ExitCode.DONE;
  }
}
