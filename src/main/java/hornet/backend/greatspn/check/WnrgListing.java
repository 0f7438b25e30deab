package hornet.backend.greatspn.check;

import hornet.backend.process.ToolOutput;
import hornet.backend.verification.EdgeWeights;
import hornet.backend.verification.ToolChain;
import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The reachability graph that {@code WNRG -m -o} lists. It names markings {@code T1} if tangible,
 * {@code D2} if dead and {@code V1} if vanishing, and gives each firing as a paragraph: its source,
 * transition, binding, rate, target, and the target's tokens.
 */
final class WnrgListing {
  private static final Pattern COMPLAINT = Pattern.compile("(?i)\\berror\\b|\\bwarning\\b");
  private static final Pattern NAME = Pattern.compile("MARKING ([TDV]\\d+)");
  private static final Pattern RATE = Pattern.compile("\\(rate (\\S+)\\)");
  private static final Pattern PLACE = Pattern.compile("(\\w+)\\(([^)]*)\\)");
  private static final Pattern COLOUR = Pattern.compile("(\\d+)(?:&lt;|<)([\\w,]+)(?:&gt;|>)");

  private record Firing(String target, Rational rate) {}

  private final ToolOutput output;
  private final Map<String, Multiset<String>> markings = new LinkedHashMap<>();
  private final Map<String, List<Firing>> firings = new HashMap<>();

  private WnrgListing(ToolOutput output) {
    this.output = output;
  }

  static ToolChain<Multiset<String>> chain(ToolOutput output, String file) {
    WnrgListing listing = new WnrgListing(output.requireClean(COMPLAINT));
    listing.read(output.file(file).lines().toList());
    return listing.chain();
  }

  private void read(List<String> lines) {
    int start = lines.indexOf("INITIAL MARKING") + 1;
    if (start == 0 || start == lines.size()) {
      throw output.lacks("its initial marking");
    }
    markings.put("T1", tokens(lines.get(start)));
    String source = "";
    for (int i = start + 1; i < lines.size(); i++) {
      Matcher name = NAME.matcher(lines.get(i));
      Matcher rate = RATE.matcher(lines.get(i));
      if (name.lookingAt()) {
        source = name.group(1);
      } else if (rate.find()) {
        Matcher target = NAME.matcher(i + 2 < lines.size() ? lines.get(i + 1) : "");
        if (!target.lookingAt()) {
          throw output.lacks("the target of a firing");
        }
        markings.putIfAbsent(target.group(1), tokens(lines.get(i + 2)));
        firings
            .computeIfAbsent(source, s -> new ArrayList<>())
            .add(new Firing(target.group(1), output.number(rate.group(1))));
        i += 2;
      }
    }
  }

  private Multiset<String> tokens(String line) {
    Multiset.Builder<String> tokens = Multiset.builder();
    for (Matcher place = PLACE.matcher(line); place.find(); ) {
      Matcher colour = COLOUR.matcher(place.group(2));
      if (!colour.find()) {
        tokens.add(place.group(1), output.integer(place.group(2)));
      }
      for (colour.reset(); colour.find(); ) {
        tokens.add(
            place.group(1) + "_" + colour.group(2).replace(',', '_'),
            output.integer(colour.group(1)));
      }
    }
    return tokens.build();
  }

  private ToolChain<Multiset<String>> chain() {
    ToolChain<Multiset<String>> chain = new ToolChain<>(EdgeWeights.RATES, settled("T1"));
    Map<String, Multiset<String>> ends = new HashMap<>();
    markings.forEach(
        (name, marking) -> {
          if (!isVanishing(name)) {
            chain.addState(marking);
            for (Firing firing : firings.getOrDefault(name, List.of())) {
              chain.addEdge(
                  marking, ends.computeIfAbsent(firing.target, this::settled), firing.rate);
            }
          }
        });
    return chain;
  }

  /** Where the immediate transitions lead. They only drain the net, so that is one marking. */
  private Multiset<String> settled(String start) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      String name = open.remove();
      if (isVanishing(name)) {
        firings.getOrDefault(name, List.of()).stream()
            .map(Firing::target)
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    seen.removeIf(WnrgListing::isVanishing);
    Multiset<String> end = seen.size() == 1 ? markings.get(seen.iterator().next()) : null;
    if (end == null) {
      throw output.failure("has immediate firings that end in " + seen.size() + " markings");
    }
    return end;
  }

  private static boolean isVanishing(String name) {
    return name.startsWith("V");
  }
}
