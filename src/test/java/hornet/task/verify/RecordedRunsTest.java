package hornet.task.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hornet.backend.Backend;
import hornet.backend.process.ExternalTool;
import hornet.backend.verification.Verdict;
import hornet.engine.StateSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds today's engine and exports against what PRISM and GreatSPN once printed. No tool runs. */
class RecordedRunsTest {
  private final List<Subject> subjects = Subject.recorded();
  private final Map<Subject, StateSpace> spaces = new HashMap<>();

  @TestFactory
  List<DynamicTest> recordedNotLive() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Backend backend : Matrix.RECORDED) {
      ExternalTool tool = backend.tool();
      List<Records> versions = Records.of(Records.HOME, tool);
      tests.add(dynamicTest(tool + " has records", () -> assertThat(versions).isNotEmpty()));
      versions.forEach(records -> tests.addAll(replay(backend, records)));
    }
    return tests;
  }

  private List<DynamicTest> replay(Backend backend, Records records) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Subject subject : subjects) {
      StateSpace space = spaces.computeIfAbsent(subject, Subject::explore);
      for (Column column : Column.of(backend)) {
        if (subject.skips(column, space)) {
          continue;
        }
        String name = "recorded, not live: " + subject.name() + ", " + column;
        tests.add(dynamicTest(name, () -> check(subject, space, column, records)));
      }
    }
    System.out.println(records + ": " + tests.size() + " checks against recorded output, not live");
    tests.add(
        dynamicTest(
            records + " has no record to spare",
            () -> assertThat(records.unused()).as("stale: verification/run --renew").isEmpty()));
    return tests;
  }

  private void check(Subject subject, StateSpace space, Column column, Records records) {
    Verdict verdict = column.verdict(space, records.replaying());
    assertThat(column.accepts(verdict)).as("%s, %s: %s", subject.name(), column, verdict).isTrue();
  }
}
