package hornet.cli;

/** What the process exits with. Scripts depend on these. */
final class ExitCode {
  static final int DONE = 0;
  static final int DIFFERS = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;
  static final int BACKEND = 4;

  /** A fault of our own; the number is EX_SOFTWARE of sysexits.h. */
  static final int INTERNAL = 70;

  private ExitCode() {}
}
