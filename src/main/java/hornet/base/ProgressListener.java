package hornet.base;

/** Hears how long work is getting on. Callers report now and then, from any thread. */
@FunctionalInterface
public interface ProgressListener {
  ProgressListener SILENT = (activity, done, unit) -> {};

  /** For example {@code report("exploring", 120000, "states")}. */
  void report(String activity, long done, String unit);
}
