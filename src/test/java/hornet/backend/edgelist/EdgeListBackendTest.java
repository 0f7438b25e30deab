package hornet.backend.edgelist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import hornet.backend.Backend;
import hornet.backend.catalogue.Backends;
import hornet.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One line in the list gives a backend its command, its help, its checks and its doctor's line. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its sort is another program")
class EdgeListBackendTest {
  private static final String MODEL = "examples/product-rule.hornet";

  @TempDir Path folder;

  @Test
  void hasACommand() {
    assertThat(run("--help").out()).contains("edgelist", "Lists the chain's edges.");
    assertThat(run("edgelist", MODEL, "-o", folder).exit()).isZero();
    assertThat(folder.resolve("product-rule.edges")).content().startsWith("0 -> 1 at ");
    assertThat(run("edgelist", MODEL, "-o", folder, "--reduce").exit()).isEqualTo(2);
  }

  @Test
  void isVerified() {
    Cli run = run("verify", MODEL, "--backends", "edgelist", "--json");
    assertThat(run.json().at("/backends/edgelist/status").asText()).isEqualTo("agrees");
  }

  @Test
  void isSeenByTheDoctor() {
    Backends alone = EdgeListBackend.LISTED.only(List.of("edgelist"));
    assertThat(Cli.runWith(alone, "doctor").out()).containsPattern("edgelist +found +\\d");
  }

  @Test
  void aBackendThatCannotBeLoadedIsAnInternalError() {
    Backend broken =
        Reflection.newProxy(
            Backend.class,
            (proxy, method, arguments) -> {
              if (method.getName().equals("forms")) {
                throw new NoClassDefFoundError("Missing");
              }
              return method.invoke(new EdgeListBackend(), arguments);
            });
    Cli run = Cli.runWith(new Backends(List.of(broken)), "edgelist", MODEL, "-o", folder);
    assertThat(run.exit()).isEqualTo(70);
    assertThat(run.err()).contains("internal error", "Missing");
  }

  private static Cli run(Object... arguments) {
    return Cli.runWith(EdgeListBackend.LISTED, arguments);
  }
}
