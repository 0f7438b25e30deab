package hornet.api;

import hornet.chain.TimeDomain;

/** How a model's rates are read. */
public enum TimeMode {
  /** As a DTMC: a step's probability is its rate over the sum of the rates out of its state. */
  DISCRETE(TimeDomain.DISCRETE),
  /** As a CTMC. */
  CONTINUOUS(TimeDomain.CONTINUOUS);

  final TimeDomain time;

  TimeMode(TimeDomain time) {
    this.time = time;
  }
}
