package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Orders;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.load.io.QuotedExcerpts;
import hornet.monitoring.log.EventLog.Variant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Finds the column that holds a log's life cycle. A column with a usual name holds it if some
 * activity changes its word within a case. Any other holds it if all its words are known, and one
 * that does not end an activity is mostly followed by another word for the same activity. The state
 * of a whole case, or a resource, does not behave so.
 */
final class LifecycleSearch {
  private static final Remedy COUNT_EACH_EVENT =
      new Remedy("{} counts every event", Setting.LIFECYCLE_COLUMN, LogOptions.NO_COLUMN);

  private LifecycleSearch() {}

  /** The class of each description. A life cycle in words that are not known is refused. */
  static List<EventClass> classes(
      EventDescriptions descriptions,
      Collection<Variant> variants,
      SourcePosition log,
      Consumer<Diagnostic> warnings) {
    Optional<List<EventClass>> byName = Optional.empty();
    for (String column : descriptions.candidates()) {
      List<EventClass> classes = descriptions.classesBy(column);
      WordChanges changes = new WordChanges(classes, variants);
      String subject = "the column " + QuotedExcerpts.quote(column);
      if (descriptions.isNamed(column)) {
        if (!changes.unrecognised.isEmpty()) {
          throw new BadInputException(
              log,
              subject
                  + " gives one activity several steps in a case, and it is not known which of "
                  + QuotedExcerpts.quoteSome(changes.unrecognised)
                  + " completes it; write 'start' and 'complete' there",
              COUNT_EACH_EVENT);
        } else if (!changes.followed.isEmpty()) {
          return classes;
        }
        byName = byName.or(() -> Optional.of(classes));
      } else if (changes.areRegular() && changes.unrecognised.isEmpty()) {
        String message = subject + " is taken as the life cycle, so each activity counts once";
        warnings.accept(Diagnostic.note(log, message, COUNT_EACH_EVENT));
        return classes;
      } else if (changes.areRegular()) {
        warnings.accept(
            Diagnostic.warning(
                log,
                subject
                    + " looks like a life cycle in the words "
                    + QuotedExcerpts.quoteSome(changes.unrecognised)
                    + ", which are not known, so an activity may count twice; if it is one, write"
                    + " 'start' and 'complete' there"));
      }
    }
    return byName.orElseGet(descriptions::classes);
  }

  /** How the word of one column changes from an event to the next of its activity and case. */
  private static final class WordChanges {
    private final Map<String, Long> events = new HashMap<>();

    /** For each word that does not end an activity, how often another word comes next. */
    private final Map<String, Long> followed = new HashMap<>();

    /** Both words of each change that has a word which is not known. */
    private final Set<String> unrecognised = new TreeSet<>(Orders.CODE_POINTS);

    WordChanges(List<EventClass> classes, Collection<Variant> variants) {
      for (Variant variant : variants) {
        Map<String, EventClass> latest = new HashMap<>();
        for (int i = 0; i < variant.trace().size(); i++) {
          EventClass event = classes.get(variant.trace().getInt(i));
          events.merge(event.word(), variant.cases(), Long::sum);
          EventClass before = latest.put(event.activity(), event);
          if (before != null && !before.word().equalsIgnoreCase(event.word())) {
            count(before, event, variant.cases());
          }
        }
      }
    }

    private void count(EventClass before, EventClass after, long cases) {
      if (!before.phase().ends()) {
        followed.merge(before.word(), cases, Long::sum);
      }
      if (before.phase() == LifecyclePhase.UNRECOGNISED
          || after.phase() == LifecyclePhase.UNRECOGNISED) {
        unrecognised.addAll(List.of(before.word(), after.word()));
      }
    }

    boolean areRegular() {
      return followed.entrySet().stream()
          .anyMatch(word -> 2 * word.getValue() > events.getOrDefault(word.getKey(), 0L));
    }
  }
}
