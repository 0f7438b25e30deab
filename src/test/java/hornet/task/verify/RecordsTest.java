package hornet.task.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.check.PrismTool;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.base.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
  @TempDir Path home;

  private final List<String> ran = new ArrayList<>();
  private final ToolRunner live =
      job -> {
        String export = job.inputs().get(0).text();
        ran.add(export);
        String printed = "Hostname: lab7\nloading /home/ada/prism/lib.so\nResult: 1/3\n";
        return new ToolOutput(PrismTool.PRISM, 3, printed, Map.of("out", export));
      };

  @Test
  void aRecordHoldsTheOutputButNothingOfTheMachine() {
    records("1").renewing(live).run(job("a"));
    ToolOutput replayed = records("1").replaying().run(job("a"));
    assertThat(replayed.exitCode()).isEqualTo(3);
    assertThat(replayed.file("out")).isEqualTo("a");
    assertThat(replayed.printed()).isEqualTo("Hostname: ...\nloading .../lib.so\nResult: 1/3\n");
  }

  @Test
  void aChangedExportOrVersionHasNoRecord() {
    records("1").renewing(live).run(job("a"));
    assertThatThrownBy(() -> records("1").replaying().run(job("a ")))
        .hasMessageContaining("--renew");
    assertThatThrownBy(() -> records("2").replaying().run(job("a")))
        .hasMessageContaining("--renew");
  }

  @Test
  void renewingRunsOnlyWhatIsStaleAndDropsWhatIsNoLongerAskedFor() throws IOException {
    List.of("a", "b").forEach(export -> records("1").renewing(live).run(job(export)));
    Records later = records("1");
    List.of("b", "c").forEach(export -> later.renewing(live).run(job(export)));
    assertThat(ran).containsExactly("a", "b", "c");
    assertThat(later.unused()).hasSize(1);
    later.deleteUnused();
    assertThat(records("1").unused()).hasSize(2);
  }

  private Records records(String version) {
    return new Records(home, PrismTool.PRISM, version);
  }

  private static ToolJob job(String export) {
    return new ToolJob(
        PrismTool.PRISM,
        List.of(OutputFile.of("in", export)),
        List.of(List.of("prism")),
        List.of("out"));
  }
}
