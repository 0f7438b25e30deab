package hornet.backend.greatspn.check;

import hornet.backend.process.ToolOutput;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.ToolChain;
import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to ask DSPN-Tool, and how to read its answers. */
final class DspnTool {
  /** The editor, which may run before it, prints an exception and then says OK. */
  private static final Pattern COMPLAINT =
      Pattern.compile("ERROR:|WARNING|EXCEPTION|Exception\\b|Throwing away|Problems exporting");

  /** A preconditioner that it finds unstable is followed by a crash. */
  private static final Pattern GIVES_UP = Pattern.compile("does not converge|INSTABLE ILU");

  private static final Pattern MEASURE = Pattern.compile("^MEASURE: (\\w+): .* = (\\S+)$");

  /** In the order of the chain's edges, after those that lead out of a vanishing start. */
  private static final Pattern BRANCH =
      Pattern.compile("(?m)^  -(?:(START_RG->)|EXP\\(\\S+ \\w+) to M(\\d+)  with prob=([^,]+),");

  private DspnTool() {}

  /**
   * Writes the chain of tangible markings to the {@link #chainFiles}. They lack the probabilities
   * with which immediate transitions branch, which only the verbose listing has.
   */
  static List<String> export(String net, boolean mayBranch) {
    String verbosity = mayBranch ? "-v" : "-nv";
    return List.of(
        GreatSpnTool.GREATSPN.program(), "-load", net, verbosity, "-trg", "-export-ctmc");
  }

  static List<String> chainFiles(String net) {
    return List.of(net + ".states", net + ".ctmc");
  }

  /** Prints the steady-state value of each measure, by the method that the switches select. */
  static List<String> solve(String net, String method) {
    String switches = "-load " + net + " -epsilon 1e-13 -max-iters 20000 " + method + " -s";
    return List.of((GreatSpnTool.GREATSPN.program() + " " + switches).split(" "));
  }

  static ToolChain<Multiset<String>> chain(ToolOutput output, String net, boolean mayBranch) {
    output.requireClean(COMPLAINT);
    List<Multiset<String>> markings = markings(output, net);
    Map<Multiset<String>, Rational> start = new LinkedHashMap<>();
    Queue<MatchResult> branches = new ArrayDeque<>();
    for (MatchResult branch : BRANCH.matcher(output.printed()).results().toList()) {
      if (branch.group(1) == null) {
        branches.add(branch);
      } else {
        start.put(
            marking(output, markings, target(output, branch)), output.number(branch.group(3)));
      }
    }
    ToolChain<Multiset<String>> chain =
        start.isEmpty()
            ? new ToolChain<>(EdgeWeights.RATES, markings.get(0))
            : ToolChain.startingIn(EdgeWeights.RATES, start);
    markings.forEach(chain::addState);
    Map<String, Rational> numbers = new HashMap<>();
    for (String line : output.file(net + ".ctmc").lines().skip(1).toList()) {
      String[] edge = line.split(" ", -1);
      if (edge.length != 3) {
        throw output.unreadable("an edge", line);
      }
      Rational rate = numbers.computeIfAbsent(edge[2], output::number);
      if (mayBranch) {
        MatchResult branch = branches.poll();
        if (branch == null || !target(output, branch).equals(edge[1])) {
          throw output.lacks("the probability of the edge " + line);
        }
        rate = rate.multiply(numbers.computeIfAbsent(branch.group(3), output::number));
      }
      chain.addEdge(marking(output, markings, edge[0]), marking(output, markings, edge[1]), rate);
    }
    return chain;
  }

  /** The listing numbers markings from 1, and the files from 0. */
  private static String target(ToolOutput output, MatchResult branch) {
    return Integer.toString(output.integer(branch.group(2)) - 1);
  }

  /** The value of each measure by its name; none if the method did not converge. */
  static Map<String, Double> values(ToolOutput output) {
    Map<String, Double> values = new HashMap<>();
    if (!GIVES_UP.matcher(output.printed()).find()) {
      for (String line : output.requireClean(COMPLAINT).printed().lines().toList()) {
        Matcher measure = MEASURE.matcher(line);
        if (measure.matches()) {
          boolean isNumber = !measure.group(2).matches("-?(nan|inf)");
          values.put(
              measure.group(1),
              isNumber ? output.number(measure.group(2)).doubleValue() : Double.NaN);
        }
      }
      if (values.isEmpty()) {
        throw output.lacks("the values of the measures");
      }
    }
    return values;
  }

  /** The file has the places as {@code (p,q)}, and then a line such as {@code 7:(0,2)} for each. */
  private static List<Multiset<String>> markings(ToolOutput output, String net) {
    List<String> lines = output.file(net + ".states").lines().toList();
    if (lines.size() < 2) {
      throw output.lacks("its markings");
    }
    String[] places = tuple(lines.get(0));
    List<Multiset<String>> markings = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] counts = tuple(line);
      if (counts.length != places.length || !line.startsWith(markings.size() + ":")) {
        throw output.unreadable("a marking", line);
      }
      Multiset.Builder<String> marking = Multiset.builder();
      for (int i = 0; i < places.length; i++) {
        if (!counts[i].equals("0")) {
          marking.add(places[i], output.integer(counts[i]));
        }
      }
      markings.add(marking.build());
    }
    return markings;
  }

  private static String[] tuple(String line) {
    return line.substring(line.indexOf('(') + 1).replace(")", "").split(",", -1);
  }

  private static Multiset<String> marking(
      ToolOutput output, List<Multiset<String>> markings, String number) {
    int index = output.integer(number);
    if (index < 0 || index >= markings.size()) {
      throw output.unreadable("the number of a marking", number);
    }
    return markings.get(index);
  }
}
