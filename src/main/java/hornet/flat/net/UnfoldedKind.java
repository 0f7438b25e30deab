package hornet.flat.net;

import hornet.model.Kind;

/**
 * A kind whose marks or changing rates are listed value by value, and are no variables.
 *
 * @param what as "marks", or "the rate of serve"
 * @param reason a clause, as "the place floor may hold several net-tokens"
 */
public record UnfoldedKind(Kind kind, String what, String reason) {}
