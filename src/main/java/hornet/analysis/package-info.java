/**
 * Answers a model's properties: explores as far as they need, reduces, solves and adds the cuts.
 */
@NullMarked
package hornet.analysis;

import org.jspecify.annotations.NullMarked;
