package hornet.api;

import hornet.chain.Time;

/** How a model's rates are read. */
public enum TimeMode {
  /** As a DTMC: a step's probability is its rate over the sum of the rates out of its state. */
  DISCRETE(Time.DISCRETE),
  /** As a CTMC. */
  CONTINUOUS(Time.CONTINUOUS);

  final Time time;

  TimeMode(Time time) {
    this.time = time;
  }
}
