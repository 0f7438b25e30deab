/** The firing rule, written to be checked by eye against {@code docs/semantics.md}. */
@NullMarked
package hornet.engine.rule;

import org.jspecify.annotations.NullMarked;
