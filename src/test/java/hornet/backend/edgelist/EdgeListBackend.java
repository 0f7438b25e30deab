package hornet.backend.edgelist;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.catalogue.Backends;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.ToolChain;
import hornet.backend.verification.Verdict;
import hornet.base.OutputFile;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.engine.StateSpace;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole backend, to show how little one needs: this package, the template folder {@code edgelist}
 * and a line in a list. Its "tool" is {@code sort}, which reads the chain's edges and prints them.
 */
public final class EdgeListBackend implements Backend, FormCheck {
  /** The built-in backends, and this one. */
  public static final Backends LISTED =
      new Backends(
          Stream.concat(Backends.BUILT_IN.all().stream(), Stream.of(new EdgeListBackend()))
              .toList());

  private static final ExternalTool SORT = new ExternalTool("EdgeList", "sort", "coreutils");

  private record Edge(int source, int target, Rational rate) {}

  @Override
  public ExternalTool tool() {
    return SORT;
  }

  @Override
  public List<ExportForm> forms() {
    return List.of(
        new ExportForm(
            form(),
            "Lists the chain's edges.",
            1000,
            Set.of(),
            request ->
                List.of(
                    file(
                        request.engine().explore(request.model(), request.exploration()),
                        request.templates()))));
  }

  @Override
  public List<FormCheck> checks() {
    return List.of(this);
  }

  @Override
  public String version(ToolRunner runner, Path program) {
    return SORT.ask(runner, "--version", "(\\d\\S*)");
  }

  @Override
  public String form() {
    return "edges";
  }

  @Override
  public Verdict compare(CheckContext context) {
    OutputFile file = file(context.space(), context.templates());
    ToolJob job =
        new ToolJob(SORT, List.of(file), List.of(List.of("sort", file.name())), List.of());
    ToolOutput output = context.runner().run(job).requireClean(Pattern.compile("^sort:"));
    ToolChain<Integer> chain = new ToolChain<>(EdgeWeights.RATES_WITH_IDLE_LOOPS, 0);
    for (String line : output.printed().split("\n")) {
      Matcher edge = Pattern.compile("(\\d+) -> (\\d+) at (\\S+)").matcher(line);
      if (!edge.matches()) {
        throw output.lacks("a list of edges");
      }
      chain.addEdge(
          Integer.valueOf(edge.group(1)),
          Integer.valueOf(edge.group(2)),
          Rational.parse(edge.group(3)));
    }
    return ChainComparison.compare(context.space(), state -> state, chain, Tolerance.EXACT);
  }

  private static OutputFile file(StateSpace space, Templates templates) {
    MarkovChain chain = space.chain();
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < chain.size(); state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        edges.add(new Edge(state, chain.target(edge), chain.rate(edge)));
      }
      if (chain.hasEmptyRow(state)) {
        edges.add(new Edge(state, state, Rational.ONE));
      }
    }
    return templates.file(
        space.model().name() + ".edges", "edgelist/edges.vm", Map.of("edges", edges));
  }
}
