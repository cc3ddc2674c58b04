package org.mcdata.console.roster;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Role;

/** What a file says, before it is held against a site. */
public final class Roster {
  private final Source source;
  private final Header header;
  private final List<Listed> users;
  private final List<Fault> faults;
  private final List<String> notes;

  /**
   * How the file was read.
   *
   * @param encoding null for a workbook
   * @param sheet empty for a CSV file
   * @param sheets all that hold a roster
   */
  public record Source(
      String file,
      @Nullable Charset encoding,
      boolean guessed,
      String sheet,
      List<String> sheets) {}

  /**
   * One user's row. An empty display name or password is one that was not given.
   *
   * @param literal whether the name was marked as text, so that no spreadsheet has changed it
   * @param groups the whole cell, since only the site can tell a comma in a name from one between
   *     two
   */
  record Listed(
      int row,
      String name,
      boolean literal,
      String displayName,
      Role role,
      String groups,
      String aliases,
      String password) {
    @Override
    public String toString() {
      return name;
    }
  }

  Roster(Source source, Header header, List<Listed> users, List<Fault> faults, List<String> notes) {
    this.source = source;
    this.header = header;
    this.users = List.copyOf(users);
    this.faults = List.copyOf(faults);
    this.notes = List.copyOf(notes);
  }

  public Source source() {
    return source;
  }

  Header header() {
    return header;
  }

  List<Listed> users() {
    return users;
  }

  List<Fault> faults() {
    return faults;
  }

  /** What was guessed or passed over. */
  List<String> notes() {
    return notes;
  }
}
