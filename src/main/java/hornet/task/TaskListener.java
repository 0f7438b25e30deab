package hornet.task;

import hornet.base.Diagnostic;
import hornet.base.ProgressListener;

/** Hears what a task has to say beside its result. */
public interface TaskListener extends ProgressListener {
  /** Something that the user should see, even if it is a mere note. */
  void show(Diagnostic diagnostic);

  /** Something met on the way, of which mere notes are left out. */
  default void warn(Diagnostic diagnostic) {
    if (diagnostic.severity() != Diagnostic.Severity.NOTE) {
      show(diagnostic);
    }
  }

  /** A listener that passes the notes met on the way to this one, too. */
  default TaskListener withNotes() {
    return new TaskListener() {
      @Override
      public void show(Diagnostic diagnostic) {
        TaskListener.this.show(diagnostic);
      }

      @Override
      public void warn(Diagnostic diagnostic) {
        show(diagnostic);
      }
    };
  }

  @Override
  default void report(String activity, long done, String unit) {}
}
