package hornet.model;

import java.util.Optional;

/**
 * A reward structure. What firings add to it stands in {@link SystemTransition#earnings}.
 *
 * @param inState what a state earns per step, or per unit of time
 */
public record Reward(String name, Optional<Expr> inState) {}
