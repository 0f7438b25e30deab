/** The system net alone, with net-tokens as black tokens, and what its invariants prove. */
@NullMarked
package hornet.projection;

import org.jspecify.annotations.NullMarked;
