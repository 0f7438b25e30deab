package hornet.cli;

import picocli.CommandLine.Option;

/** Whether a program will read the result. */
final class JsonOption {
  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean isOn;

  boolean isOn() {
    return isOn;
  }
}
