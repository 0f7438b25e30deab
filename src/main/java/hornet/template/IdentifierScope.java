package hornet.template;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One name space of a backend. It hands out identifiers that resemble the model's names, are never
 * reserved and never equal: an ASCII letter, then letters, digits and the backend's joiner.
 */
public final class IdentifierScope {
  /** Before the number that tells equal ones apart. Some tools read lines into fixed buffers. */
  private static final int LONGEST = 64;

  private final char joiner;
  private final Set<String> taken;
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /**
   * An empty name space.
   *
   * @param joiner what stands for anything that is no letter or digit, such as {@code _}
   * @param reserved the backend's keywords, and the identifiers that its templates use
   */
  public IdentifierScope(char joiner, Collection<String> reserved) {
    this.joiner = joiner;
    this.taken = new HashSet<>(reserved);
  }

  /** An identifier that was not handed out before, even for the same name. */
  public String fresh(String name) {
    String stem = clean(name);
    String identifier = stem;
    while (!taken.add(identifier)) {
      identifier = stem + joiner + (lastNumber.merge(stem, 1, Integer::sum) + 1);
    }
    return identifier;
  }

  /**
   * A fresh identifier for each distinct name, in their order. A name that is legal as it stands
   * does not lose its spelling to another that is cleaned into it.
   */
  public Map<String, String> freshForAll(Collection<String> names) {
    Map<String, String> kept = new HashMap<>();
    for (String name : names) {
      if (clean(name).equals(name) && taken.add(name)) {
        kept.put(name, name);
      }
    }
    Map<String, String> identifiers = new LinkedHashMap<>();
    for (String name : names) {
      identifiers.computeIfAbsent(name, n -> kept.containsKey(n) ? n : fresh(n));
    }
    return identifiers;
  }

  /**
   * A fresh identifier for each of some things, which each offer names from the plainest on. A
   * thing gets the first that is free and that no other offers in the same round. Those that no
   * name tells apart are all numbered, as {@code load_case1} and {@code load_case2}.
   */
  public List<String> distinct(List<List<String>> offers) {
    String[] identifiers = new String[offers.size()];
    List<Integer> open = IntStream.range(0, offers.size()).boxed().toList();
    int rounds = offers.stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      Map<String, List<Integer>> rivals = new LinkedHashMap<>();
      for (int thing : open) {
        List<String> names = offers.get(thing);
        String stem = clean(names.get(Math.min(round, names.size() - 1)));
        rivals.computeIfAbsent(stem, unused -> new ArrayList<>()).add(thing);
      }
      rivals.forEach(
          (stem, things) -> {
            if (things.size() == 1 && taken.add(stem)) {
              identifiers[things.get(0)] = stem;
            }
          });
      open = open.stream().filter(thing -> identifiers[thing] == null).toList();
      if (round == rounds - 1) {
        rivals.forEach((stem, things) -> number(stem, things, identifiers));
      }
    }
    return List.of(identifiers);
  }

  private void number(String stem, List<Integer> things, String[] identifiers) {
    int number = 0;
    for (int thing : things) {
      while (identifiers[thing] == null) {
        String identifier = stem + joiner + "case" + ++number;
        if (taken.add(identifier)) {
          identifiers[thing] = identifier;
        }
      }
    }
  }

  /** The first of the names that is free, or else the last with a number. */
  public String firstFree(String... names) {
    return Stream.of(names)
        .map(this::clean)
        .filter(stem -> !taken.contains(stem))
        .findFirst()
        .map(this::fresh)
        .orElseGet(() -> fresh(names[names.length - 1]));
  }

  /**
   * Puts into words the signs that tell {@code (a|b)} from {@code a + b}, and {@code a'} from a.
   */
  public static String spelt(String text) {
    return text.replace("|", " par ").replace("'", " prime ").replace("*", "").replace("#", "");
  }

  private String clean(String name) {
    StringBuilder text = new StringBuilder();
    String decomposed = Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFKD);
    for (int c : decomposed.codePoints().toArray()) {
      if (Character.isLetterOrDigit(c)) {
        text.append(c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c));
      } else if (c == joiner || (isSeparator(c) && !endsWithJoiner(text))) {
        text.append(joiner);
      }
    }
    String stem = StringUtils.strip(StringUtils.left(text.toString(), LONGEST), "" + joiner);
    return !stem.isEmpty() && Character.isLetter(stem.charAt(0)) ? stem : "n" + stem;
  }

  private static boolean isSeparator(int c) {
    return Character.getType(c) != Character.NON_SPACING_MARK;
  }

  private boolean endsWithJoiner(StringBuilder text) {
    return !text.isEmpty() && text.charAt(text.length() - 1) == joiner;
  }
}
