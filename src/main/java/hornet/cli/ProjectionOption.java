package hornet.cli;

import picocli.CommandLine.Option;

/** Whether to take the system net alone. */
final class ProjectionOption {
  @Option(
      names = "--projection",
      description =
          "Takes the system net alone, with net-tokens as black tokens. It has every step of the"
              + " model, but not its probabilities.")
  private boolean isOn;

  boolean isOn() {
    return isOn;
  }
}
