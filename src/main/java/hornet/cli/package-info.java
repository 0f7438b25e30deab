/** The command line: each command parses its options and calls the library. */
@NullMarked
package hornet.cli;

import org.jspecify.annotations.NullMarked;
