/** The CSV files that the shards of a sweep or a simulation write, and their merging. */
@NullMarked
package hornet.report.shards;

import org.jspecify.annotations.NullMarked;
