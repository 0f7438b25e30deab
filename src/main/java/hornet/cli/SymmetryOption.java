package hornet.cli;

import picocli.CommandLine.Option;

/** {@code --symmetry}. */
final class SymmetryOption {
  @Option(
      names = "--symmetry",
      description =
          "Keeps one of the states that a symmetry makes alike; the answers stay the same.")
  private boolean isOn;

  boolean isOn() {
    return isOn;
  }
}
