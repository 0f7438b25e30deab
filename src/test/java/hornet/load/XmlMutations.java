package hornet.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Changes to a document that leave it well formed: parts are dropped, doubled, emptied or moved.
 */
final class XmlMutations {
  private static final Pattern TAG = Pattern.compile("<(/?)[\\w:-]++[^<>]*?(/?)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("( [\\w:-]+=\")([^\"]*)\"");

  /** Where an element and its content begin and end. */
  private record Span(int start, int contentStart, int contentEnd, int end) {}

  private XmlMutations() {}

  static String mutate(String xml, Random random) {
    String changed =
        random.nextInt(3) == 0 ? changeAttribute(xml, random) : changeElement(xml, random);
    return random.nextBoolean() ? changed : mutate(changed, random);
  }

  private static String changeAttribute(String xml, Random random) {
    List<MatchResult> all = ATTRIBUTE.matcher(xml).results().toList();
    if (all.isEmpty()) {
      return xml;
    }
    MatchResult one = pick(all, random);
    String other =
        pick(
            List.of("", one.group(1) + '"', one.group(1) + pick(all, random).group(2) + '"'),
            random);
    return xml.substring(0, one.start()) + other + xml.substring(one.end());
  }

  private static String changeElement(String xml, Random random) {
    List<Span> all = elements(xml);
    if (all.isEmpty()) {
      return xml;
    }
    Span one = pick(all, random);
    Span guest = pick(all, random);
    String whole = xml.substring(one.start, one.end);
    String opening = xml.substring(one.start, one.contentStart);
    String content = xml.substring(one.contentStart, one.contentEnd);
    String closing = xml.substring(one.contentEnd, one.end);
    String moved = xml.substring(guest.start, guest.end);
    String other =
        pick(
            List.of(
                "", whole + whole, opening + closing, content, opening + moved + content + closing),
            random);
    return xml.substring(0, one.start) + other + xml.substring(one.end);
  }

  private static List<Span> elements(String xml) {
    List<Span> spans = new ArrayList<>();
    Deque<MatchResult> open = new ArrayDeque<>();
    for (MatchResult tag : TAG.matcher(xml).results().toList()) {
      if (!tag.group(2).isEmpty()) {
        spans.add(new Span(tag.start(), tag.end(), tag.end(), tag.end()));
      } else if (tag.group(1).isEmpty()) {
        open.push(tag);
      } else {
        MatchResult first = open.pop();
        spans.add(new Span(first.start(), first.end(), tag.start(), tag.end()));
      }
    }
    return spans;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
