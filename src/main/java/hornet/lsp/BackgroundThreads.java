package hornet.lsp;

import java.util.concurrent.ThreadFactory;

/**
 * Threads that keep no process alive, with a stack for the deepest terms that the loader admits.
 */
enum BackgroundThreads implements ThreadFactory {
  INSTANCE;

  private static final long STACK_BYTES = 1L << 29;

  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "hornet-lsp", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
