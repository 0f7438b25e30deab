package hornet.backend.maude.theory;

import hornet.model.Definition;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a model's declarations are called in its theory. They keep their names, with {@code -} for
 * {@code _}, unless Maude has a use for one. Names inside object nets are strings, and need no
 * care.
 */
public final class MaudeNames {
  /** The label of the rule by which object transitions fire on their own. */
  public static final String AUTONOMOUS = "autonomous";

  private enum Role {
    DEFINITION,
    KIND,
    PLACE,
    TRANSITION,
    REWARD
  }

  private record Declared(Role role, String name) {}

  private record Request(Declared declared, boolean takesArguments) {}

  private final ReservedWords reserved;
  private final IdentifierScope identifiers;
  private final Map<Declared, String> names = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final Map<String, String> rules;
  private final String module;

  MaudeNames(Model model, ReservedWords reserved) {
    this.reserved = reserved;
    this.identifiers = new IdentifierScope('-', reserved.always());
    this.rules =
        new IdentifierScope('_', reserved.always())
            .freshForAll(model.transitions().stream().map(SystemTransition::name).toList());
    this.module = clean(model.name()).toUpperCase(Locale.ROOT) + "-MODEL";
    for (Request request : requests(model)) {
      names.put(request.declared(), fresh(request.declared().name(), request.takesArguments()));
    }
  }

  /** Those that are legal as they stand come first, so that none loses its spelling to another. */
  private static List<Request> requests(Model model) {
    List<Request> requests = new ArrayList<>();
    for (Definition definition : model.definitions()) {
      boolean isConstant = definition.isClosed() || definition.role() == Definition.Role.LABEL;
      requests.add(new Request(new Declared(Role.DEFINITION, definition.name()), !isConstant));
    }
    model.transitions().forEach(t -> requests.add(constant(Role.TRANSITION, t.name())));
    model.places().forEach(place -> requests.add(constant(Role.PLACE, place.name())));
    model.rewards().forEach(reward -> requests.add(constant(Role.REWARD, reward.name())));
    model.kinds().forEach(kind -> requests.add(constant(Role.KIND, kind.name())));
    requests.sort(Comparator.comparing(request -> !isLegal(request.declared().name())));
    return requests;
  }

  private static Request constant(Role role, String name) {
    return new Request(new Declared(role, name), false);
  }

  private static boolean isLegal(String name) {
    return clean(name).equals(name.replace('_', '-'));
  }

  static String clean(String name) {
    return new IdentifierScope('-', List.of()).fresh(name);
  }

  /** A name for an operator that nothing else has. */
  String fresh(String name, boolean takesArguments) {
    String identifier = identifiers.fresh(name);
    while (takesArguments && reserved.functions().contains(identifier)) {
      identifier = identifiers.fresh(name);
    }
    given.add(identifier);
    return identifier;
  }

  boolean isTaken(String identifier) {
    return given.contains(identifier) || reserved.always().contains(identifier);
  }

  /** The module that holds the model. */
  public String module() {
    return module;
  }

  public String of(Definition definition) {
    return of(Role.DEFINITION, definition.name());
  }

  public String of(Kind kind) {
    return of(Role.KIND, kind.name());
  }

  public String of(SystemPlace place) {
    return of(Role.PLACE, place.name());
  }

  String of(SystemTransition transition) {
    return of(Role.TRANSITION, transition.name());
  }

  public String of(Reward reward) {
    return ofReward(reward.name());
  }

  private String of(Role role, String name) {
    return Objects.requireNonNull(names.get(new Declared(role, name)), name);
  }

  /** The label of its rule, in which {@code _} means nothing to Maude and so stays. */
  public String rule(SystemTransition transition) {
    return Objects.requireNonNull(rules.get(transition.name()));
  }

  String ofReward(String name) {
    return of(Role.REWARD, name);
  }
}
