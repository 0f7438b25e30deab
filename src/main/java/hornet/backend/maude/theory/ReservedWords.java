package hornet.backend.maude.theory;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words that a model's operators must not be called. Maude tells operators apart by their
 * number of arguments, so a place may be called {@code floor} where a def with parameters may not.
 *
 * @param always keywords, constants, and the words of mixfix operators
 * @param functions prefix operators that take arguments
 */
record ReservedWords(Set<String> always, Set<String> functions) {
  private static final String KEYWORDS =
      """
      fmod endfm mod endm fth endfth th endth smod endsm sth endsth omod endom oth endoth view endv
      is pr protecting ex extending inc including us using gb generated-by sort sorts subsort
      subsorts op ops var vars strat strats msg msgs class subclass subclasses mb cmb eq ceq cq rl
      crl sd csd if to from in such that label assoc associative comm commutative idem idempotent
      iter iterated left right id memo ctor constructor config configuration obj object message
      frozen poly polymorphic special ditto prec precedence gather format latex strategy metadata
      nonexec owise otherwise print variant narrowing dnt
      """;

  /** Of the modules that a theory imports from Maude's prelude and model checker. */
  private static final String PRELUDE_WORDS =
      """
      true false and or xor not implies then else fi and-then or-else s quo rem divides notFound pi
      Infinity True False nil unlabeled deadlock
      """;

  private static final String PRELUDE_FUNCTIONS =
      """
      modExp gcd lcm min max abs trunc frac floor ceiling sqrt exp log sin cos tan asin acos atan
      ascii char length substr find rfind upperCase lowerCase float rat string decFloat qid
      tokenize printTokens counterexample modelCheck
      """;

  private static final Pattern DECLARATION = Pattern.compile("\\bops? (.+?) : (.*?)[-~]>");

  /** Maude's own words, and those of the operators that the given modules declare. */
  static ReservedWords beside(String modules) {
    Set<String> always = new HashSet<>(words(KEYWORDS + PRELUDE_WORDS));
    Set<String> functions = new HashSet<>(words(PRELUDE_FUNCTIONS));
    for (Matcher found = DECLARATION.matcher(modules); found.find(); ) {
      boolean isFunction = !found.group(1).contains("_") && !found.group(2).isBlank();
      (isFunction ? functions : always).addAll(words(found.group(1)));
    }
    return new ReservedWords(always, functions);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("[\\s_]+"));
  }
}
