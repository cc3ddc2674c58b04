package org.mcdata.console.roster;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;

/**
 * The columns of a roster, each with the other headings that people give it, the likeliest first.
 */
enum Column {
  NAME("name", "username", "login", "loginname", "user", "userid"),
  DISPLAY_NAME("display name", "fullname", "display"),
  ROLE("role", "roles", "userrole"),
  GROUPS("groups", "group", "talkgroups", "talkgroup", "memberof"),
  /** Not "alias", under which staff lists have nicknames and logins. */
  ALIASES("aliases", "functionalaliases", "functionalalias"),
  PASSWORD("password", "passphrase", "initialpassword");

  private static final Pattern REMARK = Pattern.compile("[(\\[].*", Pattern.DOTALL);
  private static final Pattern NOT_SPELT = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int MAX_HEADING = 200;

  private final String heading;
  private final List<String> spellings;

  Column(String heading, String... others) {
    this.heading = heading;
    spellings = Stream.concat(Stream.of(heading.replace(" ", "")), Stream.of(others)).toList();
  }

  String heading() {
    return heading;
  }

  boolean isRequired() {
    return this == NAME || this == ROLE;
  }

  /** 0 for its own heading, and more for a looser one such as "Group (main)". */
  OptionalInt distanceFrom(String typed) {
    if (typed.length() > MAX_HEADING) {
      return OptionalInt.empty();
    }
    int whole = spellings.indexOf(letters(typed));
    int start = spellings.indexOf(letters(REMARK.matcher(typed).replaceFirst("")));
    if (whole >= 0) {
      return OptionalInt.of(2 * whole);
    }
    return start >= 0 ? OptionalInt.of(2 * start + 1) : OptionalInt.empty();
  }

  private static String letters(String typed) {
    return NOT_SPELT.matcher(Words.fold(typed)).replaceAll("");
  }
}
