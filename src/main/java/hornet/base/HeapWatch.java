package hornet.base;

/** Lets long work stop with a clear message before the heap is full. */
public final class HeapWatch {
  private static final double FULL = 0.9;
  private static final double FULL_AFTER_COLLECTING = 0.8;
  private static final long MEGABYTE = 1 << 20;

  private HeapWatch() {}

  /**
   * Throws {@link #exhausted} if the heap is nearly full. Cheap enough for every thousandth step.
   */
  public static void requireRoom() {
    if (usedShare() > FULL) {
      System.gc();
      if (usedShare() > FULL_AFTER_COLLECTING) {
        throw exhausted();
      }
    }
  }

  public static LimitException exhausted() {
    return new LimitException(
        "out of memory at the limit of " + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB",
        new Remedy("raise it, as in {}", Setting.MEMORY, "16g"));
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
