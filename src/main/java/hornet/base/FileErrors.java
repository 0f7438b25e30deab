package hornet.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the JDK's file exceptions, whose messages are often a bare path, into words. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    String reason = error instanceof FileSystemException e ? e.getReason() : error.getMessage();
    return reason == null ? "input or output failed" : reason;
  }
}
