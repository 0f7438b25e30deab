/** Has Maude explore an exported theory, by its rules and by its equations, and reads both back. */
@NullMarked
package hornet.backend.maude.check;

import org.jspecify.annotations.NullMarked;
