package hornet.backend.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A temporary folder and the processes that run in it. Neither outlives {@link #close} or this
 * program, even when Ctrl-C ends it.
 */
final class ScratchFolder implements AutoCloseable {
  private static final Set<ScratchFolder> OPEN = ConcurrentHashMap.newKeySet();

  /** How often to look for new children. One whose parent has died can no longer be found. */
  private static final Duration PATROL = Duration.ofMillis(250);

  private static boolean isProgramEnding;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFolder::closeAll));
  }

  private final Path folder;
  private final Set<ProcessHandle> processes = new LinkedHashSet<>();
  private boolean isClosed;

  private ScratchFolder(Path folder) {
    this.folder = folder;
  }

  /** Refuses once the program is ending, when a killed tool lets the next check begin. */
  static synchronized ScratchFolder open() throws IOException, InterruptedException {
    if (isProgramEnding) {
      throw new InterruptedException();
    }
    ScratchFolder scratch = new ScratchFolder(Files.createTempDirectory("hornet-").toRealPath());
    OPEN.add(scratch);
    return scratch;
  }

  private static synchronized void closeAll() {
    isProgramEnding = true;
    OPEN.forEach(ScratchFolder::close);
  }

  Path folder() {
    return folder;
  }

  /** Runs a command in the folder for its exit code. The guard, called as it runs, may throw. */
  int run(ProcessBuilder command, Runnable guard) throws IOException, InterruptedException {
    Process process = start(command);
    process.getOutputStream().close();
    while (!process.waitFor(PATROL.toMillis(), TimeUnit.MILLISECONDS)) {
      adopt(process.toHandle());
      guard.run();
    }
    return process.exitValue();
  }

  private synchronized Process start(ProcessBuilder command)
      throws IOException, InterruptedException {
    if (isClosed) {
      throw new InterruptedException();
    }
    command.environment().put("PWD", folder.toString()); // Maude looks for its files there
    Process process = command.directory(folder.toFile()).start();
    processes.add(process.toHandle());
    return process;
  }

  private synchronized void adopt(ProcessHandle parent) {
    processes.removeIf(process -> !process.isAlive());
    parent.descendants().forEach(processes::add);
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    for (ProcessHandle process : processes) {
      if (process.isAlive()) {
        // The parent goes first, so that it starts nothing new when its children die.
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
    delete(folder.toFile());
    OPEN.remove(this);
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      List.of(children).forEach(ScratchFolder::delete);
    }
    file.delete();
  }
}
