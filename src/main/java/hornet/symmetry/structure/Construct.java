package hornet.symmetry.structure;

/**
 * The heads and roles of {@link NormalTerm}s that are no operators. Each says what parts a term
 * with that head has; numbered ones are its operands, in this order.
 */
enum Construct {
  /** Its addends, each in the role of its coefficient. */
  LINEAR,
  /** A system place. */
  COUNT,
  /** A system place, the token variable, the addend. */
  SUM,
  /** A system place, the token variable, a condition on each token. */
  EACH,
  /** An object place or a taken token, and how many times. */
  ADDEND,
  /** Addends. */
  MARKING,

  /** Its kind, places, transitions and ends. */
  DRAWING,
  /** Its name, arcs, channel, rate, servers and priority. */
  OBJECT_TRANSITION,

  /** A system place, the variable. */
  TAKE,
  /** A system place, how many times, the net. */
  IN,
  /** A system place, how many times, the net, and perhaps the marking. */
  OUT,
  /** A taken token, how many times, the channel. */
  TOKEN_SYNC,
  /** A net, how many times, the channel. */
  POOL_SYNC,
  /** The variable, and either the ends of its range or, as members, its values or places. */
  BINDER,

  /** Its transitions, its bounds and what its queries observe. */
  MODEL,

  // Roles only.
  MEMBER,
  KIND,
  KIND_OF_OWN_PLACE,
  NAME,
  TRANSITION,
  PRE,
  POST,
  UNLESS,
  CHANNEL,
  SERVERS,
  PRIORITY,
  SOURCE,
  SINK,
  RATE,
  GUARD,
  BOUND,
  FOCUS
}
