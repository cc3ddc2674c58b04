package org.mcdata.engine.server.site;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;

/** Takes the names of removed entries out of another's settings. */
final class References {
  private References() {}

  /** A list that is emptied stays, since no list at all can mean "anyone". */
  static Value.Fields without(Set<String> removed, SiteEntry.Kind kind, Value.Fields values) {
    Value.Fields rest = values;
    for (Setting setting : Settings.all()) {
      Value value = setting.kind() == kind ? values.get(setting.key()).orElse(null) : null;
      if (setting.form() == Setting.Form.TARGET && names(removed, value)) {
        rest = rest.with(setting.key(), null);
      } else if (value instanceof Value.Items list) {
        rest =
            rest.with(
                setting.key(),
                new Value.Items(
                    list.items().stream()
                        .filter(item -> !names(removed, item))
                        .map(
                            item ->
                                item instanceof Value.Fields profile
                                    ? without(removed, kind, profile)
                                    : item)
                        .toList()));
      }
    }
    return rest;
  }

  private static boolean names(Set<String> removed, @Nullable Value value) {
    return value instanceof Value.Text name && removed.contains(name.text().strip());
  }
}
