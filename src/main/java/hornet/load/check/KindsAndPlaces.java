package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.SourcePosition;
import hornet.load.family.Scoped;
import hornet.load.family.ShapeDependencies;
import hornet.load.family.VariableScope;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Kind;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A model's kinds and system places. Their indices may use constants, which may in turn use kinds,
 * so each is worked out when it is first needed.
 */
final class KindsAndPlaces {
  /** Tokens to count or to bound: those on one place, or on all places of a kind. */
  record Domain(Kind kind, List<SystemPlace> places) {}

  private final ModelSyntax specification;
  private final CheckingContext context;
  private final Namespace<DeclarationSyntax.Kind> declaredKinds;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Namespace<SystemPlace> places;
  private final Map<Kind, List<SystemPlace>> placesOfKinds = new HashMap<>();
  private final Set<String> stemsWithKind = new HashSet<>();
  private final Set<String> faultyPlaces = new HashSet<>();
  private final List<Scoped<DeclarationSyntax>> unrolled = new ArrayList<>();
  private Progress progress = Progress.NOT_BEGUN;

  private enum Progress {
    NOT_BEGUN,
    UNROLLING,
    DONE
  }

  KindsAndPlaces(ModelSyntax specification, CheckingContext context) {
    this.specification = specification;
    this.context = context;
    declaredKinds = new Namespace<>("kind", context.problems());
    places = new Namespace<>("place", context.problems());
    specification
        .all(DeclarationSyntax.Kind.class)
        .forEach(k -> declaredKinds.declare(k.name(), k));
    specification.allInBlocksToo(DeclarationSyntax.Places.class).stream()
        .filter(declared -> declared.kind().isPresent())
        .forEach(declared -> declared.names().forEach(name -> stemsWithKind.add(stem(name))));
  }

  List<Kind> kinds() {
    return declaredKinds.all().stream()
        .map(DeclarationSyntax.Kind::name)
        .flatMap(name -> context.problems().attempt(name.position(), () -> kind(name)).stream())
        .toList();
  }

  List<SystemPlace> places() {
    unroll(specification.source().whole());
    return places.all();
  }

  /** The declarations of one form, with the blocks around them unrolled. */
  <D extends DeclarationSyntax> List<Scoped<D>> declarations(Class<D> form) {
    unroll(specification.source().whole());
    return Scoped.all(form, unrolled);
  }

  Kind kind(WrittenName name) {
    DeclarationSyntax.Kind declared = declaredKinds.get(name);
    Kind kind = kinds.get(name.text());
    if (kind == null) {
      List<String> own =
          declared.places().stream()
              .map(place -> context.unroller().fixedName(place, VariableScope.EMPTY).text())
              .toList();
      kind = new Kind(name.text(), own);
      kinds.put(name.text(), kind);
    }
    return kind;
  }

  SystemPlace place(WrittenName written, VariableScope scope) {
    return place(written, resolve(written, scope));
  }

  /** Whether the places of this name hold black tokens, whatever their indices. */
  boolean isBlack(WrittenName place) {
    return !stemsWithKind.contains(stem(place));
  }

  private static String stem(WrittenName place) {
    int bracket = place.text().indexOf('[');
    return bracket < 0
        ? place.text() + (place.indices().isEmpty() ? "" : "[")
        : place.text().substring(0, bracket + 1);
  }

  Domain domain(WrittenName written, VariableScope scope) {
    WrittenName name = resolve(written, scope);
    Optional<Domain> ofKind =
        declaredKinds.find(name.text()).map(k -> kind(name)).map(k -> new Domain(k, placesOf(k)));
    if (places.find(name.text()).isEmpty() && !faultyPlaces.contains(written.text())) {
      return ofKind.orElseThrow(() -> unknownDomain(name));
    }
    SystemPlace place = place(written, name);
    Domain ofPlace = new Domain(place.kind(), List.of(place));
    if (ofKind.isPresent() && !ofKind.get().equals(ofPlace)) {
      throw new BadInputException(
          name.position(), name + " is both a place and a kind; rename one of them");
    }
    return ofPlace;
  }

  /** A domain whose tokens a variable can stand for. */
  Domain domainOfNets(WrittenName written, VariableScope scope) {
    Domain domain = domain(written, scope);
    WrittenName name = resolve(written, scope);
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

  private WrittenName resolve(WrittenName written, VariableScope scope) {
    unroll(written.position());
    return context.unroller().fixedName(written, scope);
  }

  private SystemPlace place(WrittenName written, WrittenName resolved) {
    if (faultyPlaces.contains(written.text()) && places.find(resolved.text()).isEmpty()) {
      throw ErrorCollector.alreadyReported();
    }
    return places.get(resolved);
  }

  private void unroll(SourcePosition use) {
    if (progress == Progress.UNROLLING) {
      throw ShapeDependencies.variesSystemNet(use);
    } else if (progress == Progress.NOT_BEGUN) {
      progress = Progress.UNROLLING;
      specification.declarations().forEach(one -> unroll(one, VariableScope.EMPTY));
      progress = Progress.DONE;
    }
  }

  private void unroll(DeclarationSyntax declaration, VariableScope scope) {
    if (declaration instanceof DeclarationSyntax.Block block) {
      context
          .problems()
          .attempt(block.range().variable().position(), () -> unroll(block, scope))
          .ifPresentOrElse(done -> {}, () -> markFaulty(block));
    } else if (declaration instanceof DeclarationSyntax.Places declared) {
      declared.names().forEach(name -> declare(name, declared.kind(), scope));
    } else {
      unrolled.add(new Scoped<>(declaration, scope));
    }
  }

  private int unroll(DeclarationSyntax.Block block, VariableScope scope) {
    List<VariableScope> members =
        context.unroller().fixedMembers(block.range(), scope, block.declarations().size());
    for (VariableScope member : members) {
      context.unroller().requireRoom();
      block.declarations().forEach(declaration -> unroll(declaration, member));
    }
    return members.size();
  }

  private void declare(WrittenName written, Optional<WrittenName> kind, VariableScope scope) {
    Supplier<SystemPlace> declaring =
        () -> {
          WrittenName name = context.unroller().fixedName(written, scope);
          SystemPlace place =
              new SystemPlace(
                  places.names().size(), name.text(), kind.map(this::kind).orElse(Kind.BLACK));
          places.declare(name, place);
          return place;
        };
    if (context.problems().attempt(written.position(), declaring).isEmpty()) {
      faultyPlaces.add(written.text());
    }
  }

  /** So that a use of a place that could not be declared is no further error. */
  private void markFaulty(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.Block block) {
      block.declarations().forEach(this::markFaulty);
    } else if (declaration instanceof DeclarationSyntax.Places declared) {
      declared.names().forEach(name -> faultyPlaces.add(name.text()));
    }
  }

  private List<SystemPlace> placesOf(Kind kind) {
    return placesOfKinds.computeIfAbsent(
        kind, k -> List.copyOf(places().stream().filter(place -> place.kind().equals(k)).toList()));
  }

  private BadInputException unknownDomain(WrittenName name) {
    Set<String> known = new HashSet<>(places.names());
    known.addAll(declaredKinds.names());
    return new BadInputException(
        name.position(),
        "unknown place or kind " + name + NearestName.suggestion(name.text(), known));
  }
}
