package hornet.backend.greatspn.net;

import hornet.flat.coloured.EventName;
import hornet.template.IdentifierScope;
import java.util.List;

/**
 * GreatSPN's one name space. Each name from the model gets a prefix, since the editor and each
 * solver have keywords of their own, some of which silently change the net.
 */
final class GspnNames {
  private final IdentifierScope identifiers = new IdentifierScope('_', List.of());
  private int transitions;
  private int digits;

  String fresh(String prefix, String name) {
    return identifiers.fresh(prefix + " " + name);
  }

  /** The number of a new class of digits. */
  int nextDigit() {
    return ++digits;
  }

  /** Numbered in front, since the editor's unfolding numbers a transition's bindings behind. */
  String transition(EventName origin) {
    return transition(origin.transition() + origin.place().map(p -> " " + p.name()).orElse(""));
  }

  String transition(String name) {
    return fresh("t" + ++transitions, name);
  }
}
