/** Reads event logs in XES and CSV, and keeps only the order of activities in each case. */
@NullMarked
package hornet.monitoring.log;

import org.jspecify.annotations.NullMarked;
