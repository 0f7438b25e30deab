package hornet.backend.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import hornet.testing.Models;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link FormCheck} must do. A backend's test extends this once for each of its forms.
 */
public abstract class CheckContract {
  private static final String MODEL =
      """
      kind Lamp
      net L : Lamp {
        light: dark -> lit   rate 2
        dim:   lit -> dark   rate 3
        reset: lit -> dark   on reset
      }
      place room, shop : Lamp
      transition repair { in room: x  out shop: x  sync x.reset  rate 5 }
      transition return { in shop: x  out room: x  rate %s }
      init room: L[dark]
      """;

  @TempDir Path tools;

  protected abstract FormCheck check();

  /** The real tool, or a skipped test where that is not installed. */
  public static ToolRunner realRunner(ExternalTool tool) {
    ToolLocator installations = ToolLocator.ofThisProcess();
    assumeTrue(installations.has(tool), tool + " is not installed, so it was not run");
    return new ProcessRunner(installations, Duration.ofMinutes(2));
  }

  @Test
  void agreesWithTheRealToolAndCatchesTheSameOutputAsALieAboutAnotherRate() {
    ToolRunner real = realRunner(check().tool());
    Queue<ToolOutput> outputs = new ArrayDeque<>();
    ToolRunner listening =
        job -> {
          ToolOutput output = real.run(job);
          outputs.add(output);
          return output;
        };
    Verdict truth = verdict("3", listening);
    assertThat(truth.status()).as("%s", truth).isEqualTo(VerdictStatus.AGREES);

    Verdict lie = verdict("3.01", job -> outputs.remove());
    assertThat(lie.status()).as("%s", lie).isEqualTo(VerdictStatus.DIFFERS);
    assertThat(lie.toString()).contains("room: L[dark]", "room: L[lit]", "the tool's row");
  }

  @Test
  void anAbsentToolIsMissing() {
    ToolRunner runner = new ProcessRunner(new ToolLocator(Map.of()), Duration.ofMinutes(1));
    assertThat(verdict("3", runner).status()).isEqualTo(VerdictStatus.MISSING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 0", "exit 3", "kill -9 $$", "echo 'Result: 1'; echo 0 1 2"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fake tools are shell scripts")
  void aToolThatGivesNoChainFails(String script) {
    Verdict verdict = verdict("3", FakeTools.runner(tools, script));
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.FAILED);
  }

  @Test
  void garbledResultsFail() {
    ToolRunner garbling =
        job -> {
          Map<String, String> files = new HashMap<>();
          job.results().forEach(name -> files.put(name, "1 2\nx:(\n"));
          return new ToolOutput(job.tool(), 0, "1 2\nx:(\n", files);
        };
    assertThat(verdict("3", garbling).status()).isEqualTo(VerdictStatus.FAILED);
  }

  @Test
  void theFirstJobIsTheSameEachTimeSoThatItCanBeRecorded() {
    List<String> jobs = new ArrayList<>();
    ToolRunner noting =
        job -> {
          jobs.add(job.commands() + "" + job.inputs().stream().map(in -> in.text()).toList());
          throw new ToolOutput(job.tool(), 0, "", Map.of()).failure("is not needed");
        };
    verdict("3", noting);
    verdict("3", noting);
    assertThat(jobs).hasSize(2).containsOnly(jobs.get(0));
  }

  private Verdict verdict(String rate, ToolRunner runner) {
    CheckContext trial =
        new CheckContext(
            Models.explore(Models.parse(MODEL.formatted(rate))),
            TimeDomain.CONTINUOUS,
            Templates.builtIn(),
            runner);
    return check().verdict(trial);
  }
}
