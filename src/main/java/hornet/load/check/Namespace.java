package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Spelling;
import hornet.load.syntax.Name;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Things of one sort by their names, in the order of declaration. */
final class Namespace<T> {
  private final String sort;
  private final Problems problems;
  private final Map<String, T> things = new LinkedHashMap<>();
  private final Map<String, Name> declarations = new HashMap<>();

  Namespace(String sort, Problems problems) {
    this.sort = sort;
    this.problems = problems;
  }

  void declare(Name name, T thing) {
    Name first = declarations.putIfAbsent(name.text(), name);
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

  T get(Name name) {
    return find(name.text())
        .orElseThrow(
            () ->
                new BadInputException(
                    name.position(),
                    "unknown " + sort + " " + name + Spelling.suggestion(name.text(), names())));
  }

  Set<String> names() {
    return things.keySet();
  }

  List<T> all() {
    return List.copyOf(things.values());
  }
}
