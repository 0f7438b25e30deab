package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Interruption;
import hornet.base.LimitException;
import hornet.base.SourcePosition;
import hornet.model.UndefinedException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers errors, so that one run reports all that do not follow from each other. */
final class ErrorCollector {
  private static final int MAX_REPORTED = 50;

  /** A family repeats its error for each member. */
  private static final int MAX_AT_ONE_POSITION = 3;

  /** Each error may cost a search for the nearest name, so checking stops after these many. */
  private static final int MAX_GATHERED = 200;

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private int gathered;

  /** Abandons a check because of an error that has been gathered already. */
  static BadInputException alreadyReported() {
    return new BadInputException(List.of());
  }

  void add(SourcePosition position, String message) {
    add(Diagnostic.error(position, message));
  }

  private void add(Diagnostic error) {
    if (gathered++ < MAX_GATHERED
        && errors.stream().filter(e -> e.position().equals(error.position())).count()
            < MAX_AT_ONE_POSITION) {
      errors.add(error);
    }
  }

  /** Runs a check of what stands at the position, and gathers its error if it has one. */
  <T> Optional<T> attempt(SourcePosition position, Supplier<T> check) {
    Interruption.check();
    if (gathered >= MAX_GATHERED) {
      return Optional.empty();
    }
    try {
      return Optional.of(check.get());
    } catch (BadInputException e) {
      e.diagnostics().forEach(this::add);
    } catch (UndefinedException e) {
      add(e.diagnostic());
    } catch (LimitException e) {
      add(position, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new BadInputException(
          errors.stream().sorted(Diagnostic.BY_POSITION).limit(MAX_REPORTED).toList());
    }
  }
}
