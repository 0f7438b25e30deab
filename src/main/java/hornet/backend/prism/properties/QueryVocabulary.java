package hornet.backend.prism.properties;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.model.Expr;
import hornet.model.QueryNumber;
import hornet.model.Reward;

/** What the formulas of one property call its conditions, rewards and numbers. */
interface QueryVocabulary {
  /** The label of a condition, in quotes. The role, such as {@code goal}, may go into its name. */
  PrismExpression label(Expr condition, String role);

  /** The name of a reward structure, without quotes. */
  String structure(Reward reward);

  PrismExpression number(QueryNumber number);

  /** The label of the state with an unknown future; false if the query knows of none. */
  PrismExpression truncated();
}
