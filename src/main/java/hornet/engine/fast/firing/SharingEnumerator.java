package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.rule.Combinatorics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lists the ways to share out a match's marks, each once: equal new net-tokens are not told apart.
 * It deals one place at a time, and a group of net-tokens that are equal so far falls into smaller
 * groups by how many marks each gets.
 */
public final class SharingEnumerator {
  /** Net-tokens of one output, with equal marks. */
  private static final class Group {
    final int output;
    final int[] marks;
    int copies;

    Group(int output, int[] marks, int copies) {
      this.output = output;
      this.marks = marks;
      this.copies = copies;
    }
  }

  private final int[] pool;
  private final MarkDestinations destinations;
  private final ArcAddend[] outputs;
  private final List<Group> groups = new ArrayList<>();
  private final Consumer<SharingEnumerator> listener;

  /** Calls the listener for each way, which it may ask for {@link #made} and its probability. */
  public static void forEach(EnabledPick match, Consumer<SharingEnumerator> listener) {
    new SharingEnumerator(match, listener).dealFrom(0);
  }

  private SharingEnumerator(EnabledPick match, Consumer<SharingEnumerator> listener) {
    this.pool = match.pool;
    this.destinations = match.produced.destinations;
    this.outputs = match.produced.outputs;
    this.listener = listener;
    for (int i = 0; i < outputs.length; i++) {
      groups.add(new Group(i, match.produced.uncontested(i, pool), outputs[i].times));
    }
  }

  /** A number of ways that there are at least. */
  public static double atLeast(EnabledPick match) {
    MarkDestinations destinations = match.produced.destinations;
    double ways = 1;
    for (int place : destinations.contested) {
      int outputs = 0;
      for (int output = 0; output < match.produced.outputs.length; output++) {
        if (destinations.local(output, place) >= 0 && outputs++ > 0) {
          ways *= (match.pool[place] + outputs - 1.0) / (outputs - 1);
        }
      }
    }
    return ways;
  }

  public List<EqualTokens> made() {
    List<EqualTokens> made = new ArrayList<>(groups.size());
    for (Group group : groups) {
      if (group.copies > 0) {
        made.add(outputs[group.output].with(group.marks, group.copies));
      }
    }
    return made;
  }

  /** The chance of this way, if each mark chooses its net-token uniformly and independently. */
  public Rational probability() {
    Rational probability = Rational.ONE;
    int[] unassigned = new int[outputs.length];
    for (Group group : groups) {
      unassigned[group.output] += group.copies;
      probability =
          probability.multiply(Combinatorics.binomial(unassigned[group.output], group.copies));
    }
    for (int place : destinations.contested) {
      if (pool[place] > 0) {
        probability = probability.multiply(chanceOfDeal(place));
      }
    }
    return probability;
  }

  private Rational chanceOfDeal(int place) {
    Combinatorics.requireShareable(pool[place], destinations.takers(place));
    Rational ways = Rational.ONE;
    int left = pool[place];
    for (Group group : groups) {
      int local = destinations.local(group.output, place);
      int each = local < 0 ? 0 : group.marks[local];
      for (int copy = 0; each > 0 && copy < group.copies; copy++) {
        ways = ways.multiply(Combinatorics.binomial(left, each));
        left -= each;
      }
    }
    return ways.divide(Rational.of(destinations.takers(place)).pow(pool[place]));
  }

  private void dealFrom(int first) {
    for (int next = first; next < destinations.contested.length; next++) {
      int place = destinations.contested[next];
      if (pool[place] > 0) {
        new Deal(next, place, groups.size()).toGroupsFrom(0, pool[place]);
        return;
      }
    }
    listener.accept(this);
  }

  /** The dealing of one contested place's marks to the groups that there were before it. */
  private final class Deal {
    private final int contested;
    private final int place;
    private final int lastTaker;

    Deal(int contested, int place, int groupCount) {
      this.contested = contested;
      this.place = place;
      int last = groupCount - 1;
      while (!takes(groups.get(last))) {
        last--;
      }
      this.lastTaker = last;
    }

    private boolean takes(Group group) {
      return group.copies > 0 && destinations.local(group.output, place) >= 0;
    }

    void toGroupsFrom(int first, int left) {
      for (int index = first; index <= lastTaker; index++) {
        if (takes(groups.get(index))) {
          toGroup(index, left, left);
        }
      }
    }

    /** Gives at least one of the group's net-tokens some of the marks, but none more than most. */
    private void toGroup(int index, int left, int most) {
      Group group = groups.get(index);
      for (int each = Math.min(most, left); each > 0; each--) {
        if (index == lastTaker && (long) each * group.copies < left) {
          return;
        }
        int[] marks = group.marks.clone();
        marks[destinations.local(group.output, place)] = each;
        for (int copies = Math.min(group.copies, left / each); copies > 0; copies--) {
          group.copies -= copies;
          groups.add(new Group(group.output, marks, copies));
          goOn(index, left - each * copies, each - 1);
          groups.remove(groups.size() - 1);
          group.copies += copies;
        }
      }
    }

    private void goOn(int index, int left, int most) {
      if (left == 0) {
        dealFrom(contested + 1);
        return;
      }
      if (groups.get(index).copies > 0) {
        toGroup(index, left, most);
      }
      toGroupsFrom(index + 1, left);
    }
  }
}
