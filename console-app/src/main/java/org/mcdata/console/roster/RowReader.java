package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.admin.SiteChange;

/** Makes users of the rows under a header, and finds all that is wrong with them in themselves. */
final class RowReader {
  private static final int MAX_PASSWORD = 1_000;
  private static final int MAX_NAMED = 8;
  private static final Pattern REMARK = Pattern.compile("#|```");
  private static final Map<String, Role> ROLES =
      Map.of(
          "field",
          Role.FIELD,
          "dispatcher",
          Role.DISPATCHER,
          "administrator",
          Role.ADMINISTRATOR,
          "admin",
          Role.ADMINISTRATOR);

  private final Header header;
  private final List<Roster.Listed> users = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> remarkRows = new ArrayList<>();
  private final List<String> spillRows = new ArrayList<>();
  private final Map<String, Integer> rowsByName = new HashMap<>();

  RowReader(Header header) {
    this.header = header;
  }

  Roster read(Roster.Source source) {
    faults.addAll(header.faults());
    if (faults.isEmpty()) {
      header.below().forEach(this::take);
    }
    Optional.ofNullable(header.grid().broken()).ifPresent(faults::add);
    return new Roster(source, header, users, faults, notes(source));
  }

  private void take(Grid.Line line) {
    if (header.isRepeatedBy(line)) {
      return;
    } else if (isRemark(line)) {
      remarkRows.add(String.valueOf(line.number()));
      return;
    }
    List<Grid.Cell> spill = spill(line);
    if (!spill.isEmpty() && !(groupsComeLast() && hasRole(line))) {
      // The cells are shifted, so any of them may be the password, which must not be quoted.
      faults.add(
          new Fault(
              line.number(),
              Header.letters(header.line().cells().size()),
              "",
              Words.of("roster.fault.spill", header.grid().separator())));
    } else if (isUndamaged(line)) {
      String name = name(line);
      String displayName = displayName(line);
      Role role = role(line);
      String groups =
          Stream.concat(Stream.of(header.cell(line, Column.GROUPS)), spill.stream())
              .map(Grid.Cell::meant)
              .collect(Collectors.joining(header.grid().separator()));
      String password = password(line);
      if (!spill.isEmpty()) {
        spillRows.add(String.valueOf(line.number()));
      }
      if (name != null && role != null) {
        users.add(
            new Roster.Listed(
                line.number(),
                name,
                header.cell(line, Column.NAME).text().startsWith("'"),
                displayName,
                role,
                groups,
                header.cell(line, Column.ALIASES).meant(),
                password));
      }
    }
  }

  /** A comment, a pasted code fence, or a row with something only in columns that are not used. */
  private boolean isRemark(Grid.Line line) {
    return (REMARK.matcher(line.cell(0).text()).lookingAt()
            && line.cell(0).damage() == null
            && !hasRole(line))
        || Stream.of(Column.values())
            .allMatch(column -> header.cell(line, column).text().isEmpty());
  }

  /**
   * A spreadsheet makes all rows as wide as the widest, so a wider one was typed with no quotes.
   */
  private List<Grid.Cell> spill(Grid.Line line) {
    String separator = header.grid().separator();
    return separator.isEmpty() || separator.equals("\t")
        ? List.of()
        : line.cells().stream()
            .skip(header.line().cells().size())
            .filter(cell -> !cell.text().isEmpty())
            .toList();
  }

  private boolean hasRole(Grid.Line line) {
    return ROLES.containsKey(Spelling.loose(header.cell(line, Column.ROLE).text()));
  }

  private boolean groupsComeLast() {
    return header.places().getOrDefault(Column.GROUPS, -1) == header.line().cells().size() - 1;
  }

  private boolean isUndamaged(Grid.Line line) {
    int before = faults.size();
    for (Column column : Column.values()) {
      Grid.Damage damage = header.cell(line, column).damage();
      if (damage != null) {
        refuse(line, column, Words.of("roster.damage", damage));
      }
    }
    return faults.size() == before;
  }

  private @Nullable String name(Grid.Line line) {
    String name = Spelling.bare(header.cell(line, Column.NAME).text()).replaceFirst("^'", "");
    if (name.isEmpty()) {
      refuse(line, Column.NAME, Words.of("roster.fault.noName"));
      return null;
    } else if (!Spelling.isName(name)) {
      refuse(line, Column.NAME, Words.of("roster.fault.name", Spelling.brief(name)));
      return null;
    }
    Integer earlier = rowsByName.putIfAbsent(Spelling.key(name), line.number());
    if (earlier != null) {
      refuse(line, Column.NAME, Words.of("roster.fault.nameTwice", name, earlier));
      return null;
    }
    return name;
  }

  private String displayName(Grid.Line line) {
    String label = Spelling.label(header.cell(line, Column.DISPLAY_NAME).meant());
    if (!Spelling.fitsLabel(label)) {
      refuse(line, Column.DISPLAY_NAME, Words.of("roster.fault.long", Spelling.brief(label)));
    }
    return label;
  }

  private @Nullable Role role(Grid.Line line) {
    String typed = header.cell(line, Column.ROLE).text();
    Role role = ROLES.get(Spelling.loose(typed));
    if (role == null) {
      refuse(
          line,
          Column.ROLE,
          typed.isEmpty()
              ? Words.of("roster.fault.noRole")
              : Words.of("roster.fault.role", Spelling.brief(typed)));
    }
    return role;
  }

  private String password(Grid.Line line) {
    String password = header.cell(line, Column.PASSWORD).text();
    if (password.length() > MAX_PASSWORD || password.contains("\n")) {
      refuse(line, Column.PASSWORD, Words.of("roster.fault.password", MAX_PASSWORD));
    } else if (Spelling.isRounded(password)) {
      refuse(line, Column.PASSWORD, Words.of("roster.damage", Grid.Damage.ROUNDED));
    }
    return password;
  }

  private void refuse(Grid.Line line, Column column, String sentence) {
    faults.add(header.fault(line.number(), column, sentence));
  }

  private List<String> notes(Roster.Source source) {
    List<String> notes = new ArrayList<>();
    if (!header.others().isEmpty()) {
      notes.add(Words.of("roster.note.otherColumns", some(header.others())));
    }
    if (!remarkRows.isEmpty()) {
      notes.add(Words.of("roster.note.remarks", some(remarkRows)));
    }
    List<String> weak =
        users.stream()
            .filter(
                user ->
                    !user.password().isEmpty()
                        && user.password().length() < SiteChange.MIN_PASSWORD)
            .map(Roster.Listed::name)
            .toList();
    if (!weak.isEmpty()) {
      notes.add(Words.of("roster.note.weak", SiteChange.MIN_PASSWORD, some(weak)));
    }
    if (!spillRows.isEmpty()) {
      notes.add(Words.of("roster.note.spill", some(spillRows)));
    }
    if (!header.has(Column.GROUPS)) {
      notes.add(Words.of("roster.note.noGroups"));
    }
    if (source.guessed()) {
      notes.add(
          Words.of(
              "roster.note.guessed",
              CodePages.describe(requireNonNull(source.encoding())),
              Spelling.brief(mostTellingCell())));
    }
    return notes;
  }

  /** The one in which a wrong code page would show most. Never a password. */
  private String mostTellingCell() {
    return users.stream()
        .flatMap(user -> Stream.of(user.displayName(), user.groups(), user.aliases()))
        .max(
            Comparator.comparingLong(text -> text.chars().filter(c -> c > 0x7F).distinct().count()))
        .orElse("");
  }

  static String some(List<String> all) {
    String first = all.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
    return all.size() <= MAX_NAMED
        ? first
        : Words.of("roster.andMore", first, all.size() - MAX_NAMED);
  }
}
