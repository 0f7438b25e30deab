package hornet.model;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import java.util.ArrayList;
import java.util.List;

/** A query with the name under which its answer is reported. */
public record Property(String name, Query query, SourcePosition position) {
  /** Throws {@link BadInputException} if, in discrete time, a query names part of a step. */
  public static void requireWholeSteps(List<Property> properties, TimeDomain time) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Property property : properties) {
      property
          .query()
          .subqueries()
          .flatMap(query -> query.instants().stream())
          .map(QueryNumber::value)
          .filter(instant -> !instant.isWhole())
          .findFirst()
          .ifPresent(instant -> errors.add(brokenStep(property, instant)));
    }
    if (time == TimeDomain.DISCRETE && !errors.isEmpty()) {
      throw new BadInputException(errors);
    }
  }

  private static Diagnostic brokenStep(Property property, Rational instant) {
    return Diagnostic.error(
        property.position(),
        "in discrete time a query's horizon counts steps, and "
            + instant.toReadableString()
            + " is not whole",
        new Remedy("for a time, use {}", Setting.TIME, "continuous"));
  }
}
