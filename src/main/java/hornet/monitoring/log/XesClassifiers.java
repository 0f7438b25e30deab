package hornet.monitoring.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The classifiers of an XES log: named lists of the keys that together tell events apart. */
final class XesClassifiers {
  private static final Pattern KEY = Pattern.compile("'([^']*)'|\\S+");

  private final Map<String, List<String>> keysByName = new LinkedHashMap<>();

  /** The life cycle is left out of the keys, since it is no part of an activity's name here. */
  void declare(String name, String keys) {
    List<String> parts =
        KEY.matcher(keys)
            .results()
            .map(key -> key.group(key.group(1) == null ? 0 : 1))
            .filter(key -> !key.startsWith("lifecycle:"))
            .toList();
    if (!parts.isEmpty()) {
      keysByName.putIfAbsent(name, parts);
    }
  }

  Optional<List<String>> keysOf(String name) {
    return Optional.ofNullable(keysByName.get(name));
  }

  /** The first that is not about resources, unless one names activities in the standard way. */
  Optional<String> ofActivities() {
    return keysByName.containsValue(List.of(LogColumn.ACTIVITY.xesKey()))
        ? Optional.empty()
        : keysByName.entrySet().stream()
            .filter(each -> each.getValue().stream().noneMatch(XesClassifiers::isOrganisational))
            .map(Map.Entry::getKey)
            .findFirst();
  }

  private static boolean isOrganisational(String key) {
    return key.startsWith("org:") || key.equalsIgnoreCase("resource");
  }

  /** The names of those that have other keys than these. */
  List<String> otherThan(List<String> keys) {
    return keysByName.entrySet().stream()
        .filter(each -> !each.getValue().equals(keys))
        .map(Map.Entry::getKey)
        .toList();
  }
}
