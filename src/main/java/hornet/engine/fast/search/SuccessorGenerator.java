package hornet.engine.fast.search;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.EventFinder;
import hornet.engine.fast.firing.SharingEnumerator;
import hornet.engine.fast.firing.TokenSelection;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.packing.StateCodec;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.rule.Combinatorics;
import hornet.engine.rule.FiringException;
import java.util.List;

/** Fires everything that is enabled in the states of a batch, and writes down the successors. */
final class SuccessorGenerator {
  private final CompiledModel model;
  private final StateCodec codec;
  private final EventFinder finder;
  private final boolean keepsRates;
  private final int maxStates;

  SuccessorGenerator(PackedStates states, boolean keepsRates, int maxStates) {
    this.model = states.model;
    this.codec = states.codec;
    this.finder = states.finder;
    this.keepsRates = keepsRates;
    this.maxStates = maxStates;
  }

  void expand(StateBatch batch) {
    try {
      for (int source = 0; source < batch.sources.size() && !batch.isFull(); source++) {
        if (!StateCodec.isTruncated(batch.sources, source)) {
          codec.open(batch.sources, source);
          fireAll(batch);
        }
        batch.rowEnds.add(batch.successors.size());
      }
    } catch (FiringException | LimitException e) {
      batch.failure = e;
    }
  }

  /** Adds the successors of the open state. */
  void fireAll(StateBatch batch) {
    List<EnabledPick> matches = finder.find();
    for (int i = 0; i < matches.size(); i++) {
      fire(matches.get(i), batch);
    }
    List<TokensOfOneNet> piles = model.state.piles();
    for (int i = 0; i < piles.size(); i++) {
      TokensOfOneNet pile = piles.get(i);
      for (int j = 0; j < pile.distinct(); j++) {
        fireAutonomous(pile, pile.token(j), batch);
      }
    }
  }

  private void fire(EnabledPick match, StateBatch batch) {
    Rational rate = keepsRates ? finder.rate(match) : Rational.ONE;
    if (!match.splits()) {
      write(match, match.uncontested(), batch);
      keep(rate, batch);
      return;
    }
    if (model.source.bounds().isEmpty() && SharingEnumerator.atLeast(match) > maxStates + 0.5) {
      throw GrowthDiagnosis.tooManyStates(maxStates);
    }
    SharingEnumerator.forEach(
        match,
        split -> {
          Combinatorics.requireListable(batch.successors.size());
          write(match, split.made(), batch);
          keep(keepsRates ? rate.multiply(split.probability()) : rate, batch);
        });
  }

  private void write(EnabledPick match, List<EqualTokens> made, StateBatch batch) {
    if (!model.bounds.admit(match, made)) {
      StateCodec.writeTruncated(batch.successors);
      return;
    }
    for (TokenSelection part = match.pick; part != null; part = part.rest()) {
      codec.take(part.token(), part.times());
    }
    for (EqualTokens taken : match.taken.tokens) {
      codec.take(taken, 1);
    }
    for (int i = 0; i < made.size(); i++) {
      if (match.pick != null && made.get(i).marks == match.pick.token().marks) {
        codec.put(made.get(i), match.pick.token());
      } else {
        codec.put(made.get(i));
      }
    }
    codec.write(batch.successors);
  }

  private void fireAutonomous(TokensOfOneNet pile, EqualTokens token, StateBatch batch) {
    ObjectStep[] steps = pile.net.shape.autonomous();
    long[] enabled = token.enabled();
    int priority = finder.priority();
    for (int word = 0; word < enabled.length; word++) {
      for (long bits = enabled[word]; bits != 0; bits &= bits - 1) {
        int step = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if (steps[step].priority() == priority && model.canFire(pile, steps[step])) {
          write(pile, token, steps[step], batch);
          if (keepsRates) {
            batch.rates.add(
                share(
                    pile.net.rate(steps[step].index()),
                    token.busyServers(step),
                    model.sharers(pile, step)));
          }
        }
      }
    }
  }

  private void write(TokensOfOneNet pile, EqualTokens token, ObjectStep step, StateBatch batch) {
    if (model.bounds.admit(pile, token, step)) {
      codec.writeAfter(token, step, batch.successors);
    } else {
      StateCodec.writeTruncated(batch.successors);
    }
  }

  private static Rational share(Rational rate, long servers, long sharers) {
    return servers == sharers ? rate : rate.multiply(Rational.of(servers, sharers));
  }

  private void keep(Rational rate, StateBatch batch) {
    if (keepsRates) {
      batch.rates.add(rate);
    }
  }
}
