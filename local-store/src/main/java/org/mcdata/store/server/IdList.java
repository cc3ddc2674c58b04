package org.mcdata.store.server;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;

/** Users in one column, a line each. */
final class IdList {
  private IdList() {}

  static String join(Collection<McDataId> users) {
    StringJoiner lines = new StringJoiner("\n");
    users.forEach(user -> lines.add(user.uri()));
    return lines.toString();
  }

  static Set<McDataId> split(String lines) {
    return lines.lines().map(McDataId::new).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
