package hornet.backend.greatspn.net;

import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.List;

/**
 * GreatSPN's one name space. The editor and each solver have keywords of their own, some of which
 * silently change the net, so a name that is one of them gets a prefix.
 */
final class GspnNames {
  static final String OVERFLOW = "overflow";
  static final String FLUSH = "flush";

  /**
   * Of the editor's formulas, of the solvers', and of the logics in which users ask about a net.
   */
  private static final String KEYWORDS =
      """
      A AF AG AX Abs Acos Act All Asin Atan Binom Binomial CN Call Card Ceil Cos DiracDelta E EF EG
      EX Erlang Exp F FBA Factorial False Floor Fract FromList FromTable FromTimeTable G I If Infinite
      Log Max Min Mod P PROB_TA Pareto Pow R Rect Round S Sin Sqrt Subclass Tan Triangular True
      TruncatedExp U Uniform X agent and bounds circular clock d deadlock en enum ever false
      has_deadlock impossibly in initial invariantly is liveness ndeadlock not onesafe or ordered
      possibly quasi_liveness stable_marking true unordered when x""";

  private final IdentifierScope identifiers;
  private int digits;

  GspnNames() {
    List<String> reserved = new ArrayList<>(List.of(KEYWORDS.split("\\s+")));
    reserved.addAll(List.of(OVERFLOW, FLUSH, Gspn.TRUNCATED));
    this.identifiers = new IdentifierScope('_', reserved);
  }

  /** Puts into words what tells {@code (a|b)} from {@code a + b}, and {@code a'} from {@code a}. */
  static String spelt(String text) {
    return IdentifierScope.spelt(text.replace(" + ", " and "));
  }

  /** The name as it is, or else after the prefix. */
  String plainly(String prefix, String name) {
    return identifiers.firstFree(spelt(name), prefix + " " + spelt(name));
  }

  String prefixed(String prefix, String name) {
    return identifiers.fresh(prefix + " " + spelt(name));
  }

  /** A name for each thing, from the first of its offers that no other has. */
  List<String> distinct(List<List<String>> offers) {
    return identifiers.distinct(offers);
  }

  /** The number of a new class of digits. */
  int nextDigit() {
    return ++digits;
  }
}
