package org.mcdata.console.admin;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.Value;

/** A setting's value in words: to read, and to type where it is typed. */
final class ValueText {
  private static final int MAX_LINE = 200;
  private static final int MAX_STATUS = 0xFFFF;
  private static final int NAMES_SHOWN = 6;
  private static final Pattern STATUS = Pattern.compile("([0-9]{1,5})[\\s=:.]+(\\S.*)");

  private ValueText() {}

  static String describe(Setting setting, Value value, Catalogue site) {
    if (value instanceof Value.Flag flag) {
      return Words.of(flag.set() ? "admin.on" : "admin.off");
    } else if (value instanceof Value.Items list) {
      List<String> titles =
          list.items().stream()
              .limit(NAMES_SHOWN)
              .map(
                  item ->
                      item instanceof Value.Fields profile
                          ? profile.text(Catalogue.NAME).orElse("")
                          : site.titleOf(typed(setting, item)))
              .toList();
      return titles.isEmpty()
          ? Words.of("admin.none")
          : Words.of("admin.names", String.join(", ", titles), list.items().size() - titles.size());
    }
    String text = typed(setting, value);
    return switch (setting.form()) {
      case CHOICE -> choice(text);
      case TARGET -> site.titleOf(text);
      default -> text.isEmpty() ? Words.of("admin.none") : text.replace("\n", ", ");
    };
  }

  /** "Ask first" for {@code askFirst}. */
  static String choice(String key) {
    String spaced = key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return spaced.isEmpty() ? "" : Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
  }

  /** As {@link #read} takes it. */
  static String typed(Setting setting, Value value) {
    if (value instanceof Value.Whole whole) {
      return Units.write(setting.form(), whole.number());
    } else if (value instanceof Value.Fields statuses) {
      return statuses.fields().entrySet().stream()
          .sorted(Comparator.comparing(status -> Words.sortKey(status.getKey())))
          .map(status -> status.getKey() + ' ' + typed(setting, status.getValue()))
          .collect(Collectors.joining("\n"));
    }
    return value instanceof Value.Text text ? text.text() : "";
  }

  /**
   * Reads a text that is not blank.
   *
   * @throws Problem that says what to write instead
   */
  static Value read(Setting setting, String typed) {
    return switch (setting.form()) {
      case NUMBER, BYTES, SECONDS -> new Value.Whole(Units.read(setting, typed));
      case STATUSES -> statuses(typed);
      default -> setting.key().equals(Catalogue.PASSWORD) ? password(typed) : line(typed);
    };
  }

  private static Value password(String typed) {
    if (typed.length() < SiteChange.MIN_PASSWORD) {
      throw new Problem(Words.of("admin.shortPassword", SiteChange.MIN_PASSWORD));
    } else if (!typed.equals(typed.strip())) {
      throw new Problem(Words.of("admin.spacedPassword"));
    }
    return line(typed);
  }

  private static Value line(String typed) {
    String text = typed.strip();
    if (text.length() > MAX_LINE) {
      throw new Problem(Words.of("ask.tooLong", MAX_LINE, text.length() - MAX_LINE));
    }
    return new Value.Text(text);
  }

  private static Value statuses(String typed) {
    Map<String, Value> statuses = new HashMap<>();
    for (String line : typed.lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      Matcher status = STATUS.matcher(line);
      if (!status.matches() || Integer.parseInt(status.group(1)) > MAX_STATUS) {
        throw new Problem(Words.of("admin.badStatus", Words.line(line, 40)));
      }
      String number = Integer.toString(Integer.parseInt(status.group(1)));
      if (statuses.put(number, line(status.group(2))) != null) {
        throw new Problem(Words.of("admin.statusTwice", number));
      }
    }
    return new Value.Fields(statuses);
  }
}
