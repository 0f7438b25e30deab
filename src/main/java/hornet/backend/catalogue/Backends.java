package hornet.backend.catalogue;

import hornet.backend.Backend;
import hornet.backend.greatspn.GreatSpnBackend;
import hornet.backend.maude.MaudeBackend;
import hornet.backend.prism.PrismBackend;
import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Setting;
import java.util.List;

/** The backends, in the order in which they are run and shown. */
public record Backends(List<Backend> all) {
  /** A new backend adds its line here. */
  public static final Backends BUILT_IN =
      new Backends(List.of(new MaudeBackend(), new PrismBackend(), new GreatSpnBackend()));

  public Backends {
    all = List.copyOf(all);
  }

  public List<String> ids() {
    return all.stream().map(Backend::id).toList();
  }

  /** Throws {@link BadInputException}, with the nearest name, if there is none. */
  public Backend named(String id, Setting origin) {
    String problem =
        "'%s' is none of %s%s"
            .formatted(id, String.join(", ", ids()), NearestName.suggestion(id, ids()));
    return all.stream()
        .filter(backend -> backend.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> new BadInputException(origin, problem));
  }

  /** Those of these names, or all if no name is given. */
  public Backends only(List<String> ids) {
    List<Backend> chosen = ids.stream().map(id -> named(id, Setting.BACKENDS)).toList();
    return ids.isEmpty() ? this : new Backends(all.stream().filter(chosen::contains).toList());
  }
}
