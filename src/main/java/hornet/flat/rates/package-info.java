/** Turns the rates that operators change into as few whole variables as they need. */
@NullMarked
package hornet.flat.rates;

import org.jspecify.annotations.NullMarked;
