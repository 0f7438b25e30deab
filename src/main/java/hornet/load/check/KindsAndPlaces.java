package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Kind;
import hornet.model.SystemPlace;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A model's kinds and system places. */
final class KindsAndPlaces {
  /** Tokens to count or to bound: those on one place, or on all places of a kind. */
  record Domain(Kind kind, List<SystemPlace> places) {}

  private final Namespace<Kind> kinds;
  private final Namespace<SystemPlace> places;
  private final Set<String> placesOfUnknownKind = new HashSet<>();

  KindsAndPlaces(ModelSyntax specification, ErrorCollector problems) {
    kinds = new Namespace<>("kind", problems);
    places = new Namespace<>("place", problems);
    for (DeclarationSyntax.Kind kind : specification.all(DeclarationSyntax.Kind.class)) {
      List<String> own = kind.places().stream().map(WrittenName::text).toList();
      kinds.declare(kind.name(), new Kind(kind.name().text(), own));
    }
    for (DeclarationSyntax.Places declared : specification.all(DeclarationSyntax.Places.class)) {
      for (WrittenName name : declared.names()) {
        problems
            .attempt(name.position(), () -> declared.kind().map(kinds::get).orElse(Kind.BLACK))
            .map(kind -> new SystemPlace(places.names().size(), name.text(), kind))
            .ifPresentOrElse(
                place -> places.declare(name, place), () -> placesOfUnknownKind.add(name.text()));
      }
    }
  }

  List<Kind> kinds() {
    return kinds.all();
  }

  List<SystemPlace> places() {
    return places.all();
  }

  Kind kind(WrittenName name) {
    return kinds.get(name);
  }

  SystemPlace place(WrittenName name) {
    if (placesOfUnknownKind.contains(name.text())) {
      throw ErrorCollector.alreadyReported();
    }
    return places.get(name);
  }

  Domain domain(WrittenName name) {
    Optional<Domain> ofKind = kinds.find(name.text()).map(kind -> new Domain(kind, placesOf(kind)));
    if (places.find(name.text()).isEmpty() && !placesOfUnknownKind.contains(name.text())) {
      return ofKind.orElseThrow(() -> unknownDomain(name));
    }
    SystemPlace place = place(name);
    Domain ofPlace = new Domain(place.kind(), List.of(place));
    if (ofKind.isPresent() && !ofKind.get().equals(ofPlace)) {
      throw new BadInputException(
          name.position(), name + " is both a place and a kind; rename one of them");
    }
    return ofPlace;
  }

  /** A domain whose tokens a variable can stand for. */
  Domain domainOfNets(WrittenName name) {
    Domain domain = domain(name);
    if (domain.kind().equals(Kind.BLACK)) {
      throw new BadInputException(
          name.position(),
          name
              + " holds black tokens, which can only be counted: write count("
              + name.text()
              + ")");
    }
    return domain;
  }

  private List<SystemPlace> placesOf(Kind kind) {
    return places().stream().filter(place -> place.kind().equals(kind)).toList();
  }

  private BadInputException unknownDomain(WrittenName name) {
    Set<String> known = new HashSet<>(places.names());
    known.addAll(kinds.names());
    return new BadInputException(
        name.position(),
        "unknown place or kind " + name + NearestName.suggestion(name.text(), known));
  }
}
