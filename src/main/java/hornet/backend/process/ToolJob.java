package hornet.backend.process;

import hornet.base.OutputFile;
import java.util.List;

/**
 * Everything that decides what a tool prints, so that a record can stand in for the run. It names
 * no path: the commands run in an empty folder that holds the inputs.
 *
 * @param commands run in turn until one fails. Each starts with one of the tool's programs, or with
 *     one of its jars and a main class.
 * @param results the files to bring back, where the commands wrote them
 */
public record ToolJob(
    ExternalTool tool, List<OutputFile> inputs, List<List<String>> commands, List<String> results) {

  public ToolJob {
    inputs = List.copyOf(inputs);
    commands = commands.stream().<List<String>>map(List::copyOf).toList();
    results = List.copyOf(results);
  }
}
