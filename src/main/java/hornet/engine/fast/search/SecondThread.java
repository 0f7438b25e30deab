package hornet.engine.fast.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A second thread, which starts when it is first needed. */
final class SecondThread implements AutoCloseable {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "hornet-numbering"));

  /**
   * Runs one task on this thread and one on the other, and returns or throws when both are over.
   */
  void runBoth(Runnable here, Runnable there) {
    CompletableFuture<Void> other = CompletableFuture.runAsync(there, thread);
    try {
      here.run();
    } finally {
      await(other);
    }
  }

  private static void await(CompletableFuture<Void> task) {
    try {
      task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
