/** Runs GreatSPN's editor and solvers on either form of export, and reads their chains back. */
@NullMarked
package hornet.verify.greatspn;

import org.jspecify.annotations.NullMarked;
