package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.load.syntax.WrittenName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Things of one sort by their names, in the order of declaration. */
final class Namespace<T> {
  private final String sort;
  private final ErrorCollector problems;
  private final Map<String, T> things = new LinkedHashMap<>();
  private final Map<String, WrittenName> declarations = new HashMap<>();

  Namespace(String sort, ErrorCollector problems) {
    this.sort = sort;
    this.problems = problems;
  }

  void declare(WrittenName name, T thing) {
    WrittenName first = declarations.putIfAbsent(name.text(), name);
    if (first == null) {
      things.put(name.text(), thing);
    } else {
      problems.add(
          name.position(),
          "the " + sort + " " + name + " is declared twice, first at " + first.position());
    }
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(things.get(name));
  }

  T get(WrittenName name) {
    return find(name.text())
        .orElseThrow(
            () ->
                new BadInputException(
                    name.position(),
                    "unknown " + sort + " " + name + NearestName.suggestion(name.text(), names())));
  }

  Set<String> names() {
    return things.keySet();
  }

  List<T> all() {
    return List.copyOf(things.values());
  }
}
