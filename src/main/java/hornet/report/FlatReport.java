package hornet.report;

import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatPlace;
import hornet.model.Net;
import hornet.model.NetToken;
import java.util.List;

/**
 * The size of a flat net.
 *
 * @param counters those of the places that count the marks of a kind with one net-token
 * @param nets the distinct object nets on the places
 * @param cuts whether some transition leads to the truncated state
 * @param explored whether the structure did not suffice
 */
public record FlatReport(
    long places,
    long counters,
    long transitions,
    long arcs,
    long nets,
    boolean cuts,
    boolean explored) {

  public static FlatReport of(Flattening flattening) {
    FlatNet net = flattening.net();
    return new FlatReport(
        net.places().size(),
        net.places().stream().filter(FlatPlace.Counter.class::isInstance).count(),
        net.transitions().size(),
        net.transitions().stream().mapToLong(FlatReport::arcs).sum(),
        net.places().stream()
            .flatMap(place -> FlatPlace.tokenOf(place).stream())
            .map(NetToken::net)
            .filter(object -> !object.equals(Net.BLACK))
            .distinct()
            .count(),
        net.cuts(),
        !flattening.isStructural());
  }

  private static long arcs(FlatTransition transition) {
    return (long) transition.input().support().size()
        + transition.output().support().size()
        + transition.inhibitors().support().size();
  }

  public TextTable table() {
    return new TextTable(
        List.of(
            List.of("places", Long.toString(places)),
            List.of("counters", Long.toString(counters)),
            List.of("transitions", Long.toString(transitions)),
            List.of("arcs", Long.toString(arcs)),
            List.of("nets", Long.toString(nets)),
            List.of("cuts", cuts ? "yes" : "no"),
            List.of("explored", explored ? "yes" : "no")));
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
        });
  }
}
