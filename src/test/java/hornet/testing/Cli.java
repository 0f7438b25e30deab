package hornet.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hornet.backend.catalogue.Backends;
import hornet.cli.HornetCommand;
import hornet.cli.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, within the test's own process. */
public record Cli(int exit, String out, String err) {
  /** Each argument, a path for example, is passed as its text. */
  public static Cli run(Object... arguments) {
    return runWith(Backends.BUILT_IN, arguments);
  }

  public static Cli runWith(Backends backends, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exit = HornetCommand.run(backends, terminal, words);
    return new Cli(exit, out.toString(), err.toString());
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("no JSON in " + this, e);
    }
  }
}
