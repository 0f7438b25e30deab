package hornet.backend.prism.variables;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TokenHolder;
import hornet.model.ModelNotation;
import hornet.model.NetLegend;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a variable would be called and what it means, before it has a name of its own.
 *
 * @param names from the plainest to the one that says most
 * @param values as in {@link PrismVariable}
 */
record VariableDraft(List<String> names, FlatTerm maximum, String meaning, List<String> values) {
  /** For the tokens on one place. */
  static VariableDraft counting(FlatPlace place, FlatNet net, NetLegend legend) {
    List<String> names;
    if (place instanceof FlatPlace.Counter counter) {
      String qualified = counter.holder().name() + " " + counter.place();
      names = List.of(counter.place(), qualified, qualified + " marks");
    } else if (place instanceof FlatPlace.RateVariable variable) {
      names = List.of(variable.name(), variable.holder().name() + " " + variable.name());
    } else {
      names = List.of(place.describe(legend), place.describe(legend) + " tokens");
    }
    String meaning =
        FlatPlace.tokenOf(place)
            .map(
                token -> (token.place().isBlack() ? "tokens on " : "") + alternative(place, legend))
            .orElseGet(() -> place.describe(legend));
    return new VariableDraft(names, net.capacityTerm(place), meaning, List.of());
  }

  /** For exclusive places, as a {@link PlaceEnumeration} wants them. */
  static List<VariableDraft> enumerating(
      List<FlatPlace> places, boolean isAlwaysMarked, PlaceOwner owner, NetLegend legend) {
    List<String> values = new ArrayList<>(isAlwaysMarked ? List.of() : List.of("none"));
    places.forEach(place -> values.add(alternative(place, legend)));
    Optional<TokenHolder> holder = owner.holder();
    if (holder.isEmpty() || places.get(0) instanceof FlatPlace.Counter) {
      String first = values.get(isAlwaysMarked ? 0 : 1);
      List<String> names =
          List.of("phase", owner.name() + " phase", owner.name() + " " + first + " phase");
      String meaning =
          holder.map(h -> "where the mark lies in " + h.describe()).orElse("where the token lies");
      return List.of(listing(names, meaning, values));
    }
    List<NetToken> tokens = places.stream().flatMap(p -> FlatPlace.tokenOf(p).stream()).toList();
    List<String> rows =
        tokens.stream().map(t -> ModelNotation.name(t.place().name())).distinct().toList();
    List<String> columns = places.stream().map(place -> content(place, legend)).distinct().toList();
    String whose = holder.get().describe();
    VariableDraft where =
        listing(List.of(owner.name() + " place"), "where " + whose + " lies", rows);
    VariableDraft what = listing(List.of(owner.name() + " net"), "what " + whose + " is", columns);
    if (!isAlwaysMarked || !isGrid(places, rows.size(), columns, legend)) {
      return List.of(
          listing(
              List.of(owner.name(), owner.name() + " token"),
              "what " + whose + " is, and where",
              values));
    }
    return Stream.of(where, what).filter(draft -> draft.values.size() > 1).toList();
  }

  /** Whether each system place in turn has the same contents, in the same order. */
  private static boolean isGrid(
      List<FlatPlace> places, int rows, List<String> columns, NetLegend legend) {
    return places.size() == rows * columns.size()
        && IntStream.range(0, places.size())
            .allMatch(i -> content(places.get(i), legend).equals(columns.get(i % columns.size())));
  }

  private static VariableDraft listing(List<String> names, String meaning, List<String> values) {
    return new VariableDraft(names, FlatTerms.of(values.size() - 1L), meaning, values);
  }

  /** The name of a black or object place, or a net-token with the place on which it lies. */
  static String alternative(FlatPlace place, NetLegend legend) {
    if (place instanceof FlatPlace.Counter counter) {
      return ModelNotation.name(counter.place());
    }
    SystemPlace where = FlatPlace.tokenOf(place).orElseThrow().place();
    return (where.isBlack() ? "" : content(place, legend) + " on ")
        + ModelNotation.name(where.name());
  }

  private static String content(FlatPlace place, NetLegend legend) {
    NetToken token = FlatPlace.tokenOf(place).orElseThrow();
    return place instanceof FlatPlace.Position ? legend.net(token.net()) : legend.token(token);
  }

  /** With the places that are marked whenever the one of a value is. */
  VariableDraft withTwins(IntFunction<List<FlatPlace>> twinsOfValue, NetLegend legend) {
    List<String> joint = new ArrayList<>(values);
    for (int value = 0; value < joint.size(); value++) {
      for (FlatPlace twin : twinsOfValue.apply(value)) {
        joint.set(value, joint.get(value) + " + " + alternative(twin, legend));
      }
    }
    return new VariableDraft(names, maximum, meaning, joint);
  }
}
