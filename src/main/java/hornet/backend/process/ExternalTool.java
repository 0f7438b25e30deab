package hornet.backend.process;

import java.util.Locale;

/** The outside tools that Hornet exports to. */
public enum ExternalTool {
  MAUDE("Maude", "maude", "https://maude.cs.illinois.edu, or Debian's package maude"),
  PRISM("PRISM", "prism", "https://www.prismmodelchecker.org/download.php"),
  GREATSPN("GreatSPN", "DSPN-Tool", "https://github.com/greatspn/SOURCES");

  private final String title;
  private final String program;
  private final String origin;

  ExternalTool(String title, String program, String origin) {
    this.title = title;
    this.program = program;
    this.origin = origin;
  }

  /** Its name on the command line and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The program without which it counts as missing. */
  public String program() {
    return program;
  }

  /** The environment variable that says where it is. */
  public String variable() {
    return "HORNET_" + name();
  }

  /** Whether {@link #variable} names a folder of programs, and not one launcher. */
  boolean isFolder() {
    return this == GREATSPN;
  }

  /** Where to get it, and how to make it known. */
  String advice() {
    return "  Get %s from %s.\n  Then put %s on PATH, or set %s to its %s."
        .formatted(
            title, origin, program, variable(), isFolder() ? "folder of binaries" : "launcher");
  }

  @Override
  public String toString() {
    return title;
  }
}
