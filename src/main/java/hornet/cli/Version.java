package hornet.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest. */
final class Version implements IVersionProvider {
  static String text() {
    String version = Version.class.getPackage().getImplementationVersion();
    return "hornet " + Objects.requireNonNullElse(version, "(unpackaged)");
  }

  @Override
  public String[] getVersion() {
    return new String[] {text()};
  }
}
