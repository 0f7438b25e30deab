/** Runs GreatSPN's editor and solvers on either form of export, and reads their chains back. */
@NullMarked
package hornet.backend.greatspn.check;

import org.jspecify.annotations.NullMarked;
