package hornet.report;

import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.UnfoldedKind;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.model.ModelNotation;
import hornet.model.Net;
import java.util.ArrayList;
import java.util.List;

/**
 * The size of a flat net.
 *
 * @param counters those of the places that count the marks of one net-token
 * @param rateVariables those that hold rates which operators change
 * @param nets the distinct object nets on the places, apart from the rates that are variables
 * @param cuts whether some transition leads to the truncated state
 * @param explored whether the structure did not suffice
 * @param constants those that keep their names
 */
public record FlatReport(
    long places,
    long counters,
    long rateVariables,
    long transitions,
    long arcs,
    long nets,
    boolean cuts,
    boolean explored,
    List<String> constants,
    List<UnfoldedKind> unfolded) {

  public static FlatReport of(Flattening flattening) {
    FlatNet net = flattening.net();
    return new FlatReport(
        net.places().size(),
        net.places().stream().filter(FlatPlace.Counter.class::isInstance).count(),
        net.places().stream().filter(FlatPlace.RateVariable.class::isInstance).count(),
        net.transitions().size(),
        net.transitions().stream().mapToLong(FlatReport::arcs).sum(),
        net.places().stream()
            .flatMap(place -> FlatPlace.tokenOf(place).stream())
            .map(token -> net.encoding().layout().structureOf(token.slot()))
            .filter(object -> !object.equals(Net.BLACK))
            .distinct()
            .count(),
        net.cuts(),
        !flattening.isStructural(),
        net.parameters().stream().map(FlatTerm.Parameter::name).toList(),
        net.unfoldedKinds());
  }

  private static long arcs(FlatTransition transition) {
    return (long) transition.input().support().size()
        + transition.output().support().size()
        + transition.inhibitors().support().size()
        + transition.updates().size();
  }

  public TextTable table() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("places", Long.toString(places)),
                List.of("counters", Long.toString(counters)),
                List.of("rate variables", Long.toString(rateVariables)),
                List.of("transitions", Long.toString(transitions)),
                List.of("arcs", Long.toString(arcs)),
                List.of("nets", Long.toString(nets)),
                List.of("cuts", cuts ? "yes" : "no"),
                List.of("explored", explored ? "yes" : "no"),
                List.of(
                    "constants", constants.isEmpty() ? "none" : ModelNotation.names(constants))));
    for (UnfoldedKind kind : unfolded) {
      String name = ModelNotation.name(kind.kind().name());
      rows.add(
          List.of("unfolded", "the " + kind.what() + " in " + name + ", since " + kind.reason()));
    }
    return new TextTable(rows);
  }

  public String json() {
    return JsonWriter.object(
        json -> {
          json.writeNumberField("places", places);
          json.writeNumberField("counters", counters);
          json.writeNumberField("transitions", transitions);
          json.writeNumberField("arcs", arcs);
          json.writeNumberField("nets", nets);
          json.writeBooleanField("cuts", cuts);
          json.writeBooleanField("explored", explored);
          json.writeNumberField("rateVariables", rateVariables);
          json.writeArrayFieldStart("constants");
          for (String constant : constants) {
            json.writeString(constant);
          }
          json.writeEndArray();
          json.writeArrayFieldStart("unfolded");
          for (UnfoldedKind kind : unfolded) {
            json.writeStartObject();
            json.writeStringField("kind", kind.kind().name());
            json.writeStringField("what", kind.what());
            json.writeStringField("reason", kind.reason());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
