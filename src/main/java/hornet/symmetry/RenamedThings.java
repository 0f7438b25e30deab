package hornet.symmetry;

import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import hornet.symmetry.structure.ObjectName;
import hornet.symmetry.structure.StructureGraph;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a renaming of a whole state permutes, numbered as its points: first the system places, each
 * by its index, then the object names, constant nets and kinds of the kinds whose tokens it
 * changes.
 */
final class RenamedThings {
  private final List<Object> things;
  private final Object2IntOpenHashMap<Object> points = new Object2IntOpenHashMap<>();

  RenamedThings(Model model, StructureGraph graph, Predicate<Kind> isRenamed) {
    List<ObjectName> names = new ArrayList<>(graph.all(ObjectName.class));
    names.sort(Comparator.comparing(ObjectName::sort));
    things =
        Stream.concat(
                model.places().stream(),
                Stream.of(names, graph.all(Net.class), graph.all(Kind.class))
                    .flatMap(List::stream)
                    .filter(thing -> StructureGraph.kindOf(thing).filter(isRenamed).isPresent()))
            .map(Object.class::cast)
            .toList();
    IntStream.range(0, things.size()).forEach(point -> points.put(things.get(point), point));
    points.defaultReturnValue(-1);
  }

  List<Object> all() {
    return things;
  }

  /** Negative if it is none of them. */
  int point(Object thing) {
    return points.getInt(thing);
  }

  int point(Kind kind, ObjectName.Sort sort, String name) {
    return point(new ObjectName(kind, sort, name));
  }

  /** A name that no point stands for was made by an operator, and stays. */
  String image(Kind kind, ObjectName.Sort sort, String name, int[] permutation) {
    int point = point(kind, sort, name);
    return point < 0 ? name : ((ObjectName) things.get(permutation[point])).text();
  }

  /** The net's kind must be among the things. */
  Net image(Net net, int[] permutation) {
    if (point(net) >= 0) {
      return (Net) things.get(permutation[point(net)]);
    }
    Kind kind = net.kind();
    UnaryOperator<String> place = name -> image(kind, ObjectName.Sort.PLACE, name, permutation);
    List<ObjectTransition> transitions = new ArrayList<>();
    for (ObjectTransition t : net.transitions()) {
      transitions.add(
          new ObjectTransition(
              image(kind, ObjectName.Sort.TRANSITION, t.name(), permutation),
              t.pre().map(place),
              t.post().map(place),
              t.channel().map(name -> image(kind, ObjectName.Sort.CHANNEL, name, permutation)),
              t.rate(),
              t.unless().map(place),
              t.servers(),
              t.priority()));
    }
    return Net.of(
        (Kind) things.get(permutation[point(kind)]),
        net.places().stream().map(place).toList(),
        transitions,
        net.source().map(place),
        net.sink().map(place));
  }

  String name(int point, NetLegend legend) {
    Object thing = things.get(point);
    if (thing instanceof SystemPlace place) {
      return ModelNotation.name(place.name());
    }
    if (thing instanceof ObjectName name) {
      return ModelNotation.name(name.kind().name()) + "'s " + ModelNotation.name(name.text());
    }
    return thing instanceof Net net ? legend.net(net) : ModelNotation.name(((Kind) thing).name());
  }
}
