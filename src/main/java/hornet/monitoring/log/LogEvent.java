package hornet.monitoring.log;

import org.jspecify.annotations.Nullable;

/** An event of a case. Its description is a number that {@link EventDescriptions} gave. */
record LogEvent(int description, @Nullable LogTimestamp time) {}
