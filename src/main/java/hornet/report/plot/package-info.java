/** Line plots of sweeps and simulations. */
@NullMarked
package hornet.report.plot;

import org.jspecify.annotations.NullMarked;
