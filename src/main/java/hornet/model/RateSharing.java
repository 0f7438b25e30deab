package hornet.model;

/** How an event's rate applies to its enabled picks. */
public enum RateSharing {
  /** They share it equally. */
  PER_EVENT,
  /** Each has all of it. */
  PER_TOKEN
}
