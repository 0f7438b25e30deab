package hornet.base;

import java.util.concurrent.CancellationException;

/** Lets long work end once nobody waits for it, as when a model is edited while it loads. */
public final class Interruption {
  private Interruption() {}

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
