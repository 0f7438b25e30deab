package hornet.symmetry.structure;

import hornet.model.Kind;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.symmetry.group.AutomorphismSearch;
import hornet.symmetry.group.ColouredGraph;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Terms as a graph: a vertex for each, and an edge for each part. A vertex shows what sort of thing
 * it is but not which one, so an automorphism is a renaming that maps the terms onto themselves.
 */
public final class StructureGraph {
  private record Label(Object role, int times) {}

  private record Spelling(ObjectName.Sort sort, String text) {}

  private final ColouredGraph graph = new ColouredGraph();
  private final Map<Object, Integer> vertices = new LinkedHashMap<>();
  private final Function<Net, NormalTerm> nets;
  private final Predicate<Object> stays;
  private final BiPredicate<NormalTerm, Part> ignored;

  /**
   * Starts an empty graph.
   *
   * @param nets gives the structure of a constant net
   * @param stays tells the names that keep their spelling, and the nets that stay what they are
   * @param ignored tells the parts that are left out of a term
   */
  StructureGraph(
      Function<Net, NormalTerm> nets,
      Predicate<Object> stays,
      BiPredicate<NormalTerm, Part> ignored) {
    this.nets = nets;
    this.stays = stays;
    this.ignored = ignored;
  }

  /** Its things of one class: system places, kinds, nets or object names. */
  public <T> List<T> all(Class<T> type) {
    return vertices.keySet().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** A search for how the points are renamed. With each, they must hold all that are like it. */
  public AutomorphismSearch search(List<?> points, SearchBudget budget) {
    return new AutomorphismSearch(graph, points.stream().mapToInt(vertices::get).toArray(), budget);
  }

  /** Adds a term that must be mapped to itself. */
  void addFixed(NormalTerm term) {
    graph.fix(add(term));
  }

  int add(NormalTerm term) {
    Object key = isRenamed(term.head) ? term.head : term;
    Integer known = vertices.get(key);
    if (known != null) {
      return known;
    }
    int vertex = graph.addVertex(stays.test(key) ? spelling(key) : colour(term));
    vertices.put(key, vertex);
    NormalTerm whole = term.head instanceof Net net ? nets.apply(net) : term;
    whole.parts.forEach(
        (part, times) -> {
          if (!ignored.test(term, part)) {
            graph.addEdge(vertex, new Label(part.role(), times), add(part.term()));
          }
        });
    return vertex;
  }

  /** What a term has in common with all that it can be renamed to. */
  static Object colour(NormalTerm term) {
    if (term.head instanceof ObjectName name) {
      return name.sort();
    }
    boolean isAnonymous = isRenamed(term.head) || term.head instanceof NormalTerm.Variable;
    return isAnonymous ? term.head.getClass() : term.head;
  }

  private static Object spelling(Object thing) {
    return thing instanceof ObjectName name ? new Spelling(name.sort(), name.text()) : thing;
  }

  /** That of an object name, a net or a kind. */
  public static Optional<Kind> kindOf(Object thing) {
    if (thing instanceof ObjectName name) {
      return Optional.of(name.kind());
    }
    return thing instanceof Net net
        ? Optional.of(net.kind())
        : Optional.of(thing).filter(Kind.class::isInstance).map(Kind.class::cast);
  }

  static boolean isRenamed(Object head) {
    return head instanceof SystemPlace
        || head instanceof Kind
        || head instanceof ObjectName
        || head instanceof Net;
  }
}
