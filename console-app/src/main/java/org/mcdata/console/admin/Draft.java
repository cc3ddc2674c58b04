package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteChange.Edit;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.Value;

/**
 * An entry as it is being edited. When someone else changes the entry, the settings that were not
 * touched here follow, lists of names take both changes, and a setting that both have changed keeps
 * this draft's value and says so.
 */
final class Draft {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");

  /** What was typed into a field and cannot be read. */
  record Unread(String text, String why) {}

  private final Map<String, Unread> unread = new HashMap<>();
  private final Map<String, String> refused = new HashMap<>();
  private final Map<String, String> conflicts = new HashMap<>();
  private final Runnable changed;
  private Catalogue site;
  private SiteEntry stored;
  private Value.Fields values;
  private String problem = "";
  private boolean isNew;
  private boolean saving;

  Draft(Catalogue site, SiteEntry stored, Runnable changed) {
    this.site = site;
    this.stored = stored;
    this.changed = changed;
    values = stored.values();
    isNew = stored.name().isEmpty();
  }

  Catalogue site() {
    return site;
  }

  /** As the server has it. Its name is empty until it is first saved. */
  SiteEntry stored() {
    return stored;
  }

  Value.Fields values() {
    return values;
  }

  String name() {
    return values.text(Catalogue.NAME).orElse("");
  }

  String title() {
    if (stored.kind() == Kind.SERVICE) {
      return Words.of("admin.service");
    }
    String title = values.text("displayName").orElse(name());
    return title.isEmpty() ? Words.of("admin.new", stored.kind()) : Scripts.legible(title);
  }

  boolean isNew() {
    return isNew;
  }

  boolean isChanged() {
    return isNew || !values.equals(stored.values()) || !unread.isEmpty();
  }

  boolean isSaving() {
    return saving;
  }

  /** What is wrong and belongs to no field, or empty. */
  String problem() {
    return problem.isEmpty() && !conflicts.isEmpty()
        ? Words.of("admin.conflicts", conflicts.size())
        : problem;
  }

  List<Slot> slots() {
    return site.settings(stored.kind()).stream()
        .map(setting -> new Slot(this, Slot.ENTRY, setting))
        .toList();
  }

  Optional<Slot> slot(String key) {
    return slots().stream().filter(slot -> slot.setting().key().equals(key)).findFirst();
  }

  /** The first that keeps it from being saved, in a profile if need be. */
  Optional<Slot> firstFault() {
    return Stream.concat(slots().stream(), new FurtherProfiles(this).allSlots().stream())
        .filter(slot -> unread.containsKey(slot.path()) || refused.containsKey(slot.path()))
        .findFirst();
  }

  Optional<Unread> unread(String path) {
    return Optional.ofNullable(unread.get(path));
  }

  /** What to say at a field, or empty. */
  String remark(String path) {
    return unread(path)
        .map(Unread::why)
        .orElse(refused.getOrDefault(path, conflicts.getOrDefault(path, "")));
  }

  /** The user has edited the field at this path, which settles all that was said of it. */
  void edit(String path, Value.Fields edited) {
    values = edited;
    unread.keySet().removeIf(other -> other.equals(path) || other.startsWith(path + '/'));
    refused.remove(path);
    conflicts.remove(path);
    problem = "";
    changed.run();
  }

  void keepUnread(String path, Unread typed) {
    unread.put(path, typed);
    changed.run();
  }

  /** What is wrong with a name for this entry. */
  Optional<String> objectTo(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.of(Words.of("admin.badName"));
    }
    return site.isTaken(name) ? Optional.of(Words.of("admin.nameTaken")) : Optional.empty();
  }

  /** Begins a save, unless a field is at fault. */
  Optional<SiteChange> submit(String reason) {
    refused.clear();
    problem = "";
    Stream.concat(slots().stream(), new FurtherProfiles(this).allSlots().stream())
        .filter(Slot::isMissing)
        .forEach(slot -> refused.put(slot.path(), Words.of("admin.required")));
    Optional<SiteChange> change =
        firstFault().isPresent()
            ? Optional.empty()
            : Optional.of(new SiteChange(edits(), false, reason));
    saving = change.isPresent();
    changed.run();
    return change;
  }

  /** The server has these values. What was typed since they were sent stays a change. */
  void accepted(Value.Fields sent) {
    boolean hasPassword =
        sent.text(Catalogue.PASSWORD)
            .map(password -> !password.isEmpty())
            .orElse(stored.hasPassword());
    if (values.get(Catalogue.PASSWORD).equals(sent.get(Catalogue.PASSWORD))) {
      values = values.with(Catalogue.PASSWORD, null);
    }
    stored =
        new SiteEntry(
            stored.kind(),
            sent.text(Catalogue.NAME).orElseThrow(),
            sent.with(Catalogue.PASSWORD, null),
            stored.version(),
            hasPassword);
    values = values.with(Catalogue.NAME, new Value.Text(stored.name()));
    isNew = false;
    conflicts.clear();
  }

  void refused(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (!(cause instanceof SiteRefusal refusal)) {
      problem = Words.of("admin.unconfirmed", Words.explain(failure));
    } else if (refusal.reason() == SiteRefusal.Reason.CHANGED_MEANWHILE) {
      problem = Words.of(isNew ? "admin.addedMeanwhile" : "admin.changedMeanwhile");
    } else if (refusal.entry().equals(name()) && slot(refusal.key()).isPresent()) {
      refused.put(refusal.key(), Words.explain(refusal));
    } else {
      problem = Words.of("admin.refused", Words.explain(refusal));
    }
  }

  void endSave() {
    saving = false;
  }

  /**
   * Takes in what others have done. False if the entry has gone and nothing here is worth keeping.
   */
  boolean follow(Catalogue now) {
    site = now;
    if (isNew) {
      return true;
    }
    SiteEntry theirs = now.find(stored.kind(), stored.name()).orElse(null);
    if (theirs == null) {
      isNew = isChanged();
      stored = new SiteEntry(stored.kind(), stored.name(), stored.values(), "", false);
      problem = Words.of("admin.removedMeanwhile");
      return isNew;
    }
    Value.Fields merged = theirs.values();
    for (Setting setting : now.settings(stored.kind())) {
      merged =
          merged.with(
              setting.key(), merge(setting, theirs.values().get(setting.key())).orElse(null));
    }
    stored = theirs;
    values = merged;
    return true;
  }

  private Optional<Value> merge(Setting setting, Optional<Value> theirs) {
    String key = setting.key();
    Optional<Value> before = stored.values().get(key);
    Optional<Value> mine = values.get(key);
    if (mine.equals(before) || mine.equals(theirs)) {
      conflicts.remove(key);
      return theirs;
    } else if (theirs.equals(before)) {
      return mine;
    }
    boolean names = setting.form() == Setting.Form.USERS || setting.form() == Setting.Form.GROUPS;
    // Where no list means "anyone", its coming or going is more than a change of names.
    if (names && (setting.usual() != null || (mine.isPresent() && theirs.isPresent()))) {
      Set<String> old = Set.copyOf(stored.values().names(key));
      Set<String> own = Set.copyOf(values.names(key));
      Set<String> both =
          new TreeSet<>(theirs.orElse(null) instanceof Value.Items list ? list.names() : List.of());
      both.removeIf(name -> old.contains(name) && !own.contains(name));
      own.stream().filter(name -> !old.contains(name)).forEach(both::add);
      return Optional.of(Value.Items.ofNames(both));
    }
    conflicts.put(
        key,
        Words.of(
            "admin.conflict",
            theirs
                .map(value -> ValueText.describe(setting, value, site))
                .orElse(Words.of("admin.itsDefault"))));
    return mine;
  }

  private List<Edit> edits() {
    Value.Fields settings = values.with(Catalogue.NAME, null).with(Catalogue.PASSWORD, null);
    if (stored.kind() != Kind.USER) {
      return List.of(new Edit(stored.kind(), name(), stored.version(), settings, null));
    }
    List<Edit> edits = new ArrayList<>();
    edits.add(
        new Edit(
            Kind.USER,
            name(),
            stored.version(),
            settings.with(Catalogue.GROUPS, null),
            values.text(Catalogue.PASSWORD).orElse(null)));
    Set<String> wanted = Set.copyOf(values.names(Catalogue.GROUPS));
    for (Catalogue.Listed group : site.search(Kind.GROUP, "")) {
      Set<String> members = new LinkedHashSet<>(group.entry().values().names(Catalogue.MEMBERS));
      if (wanted.contains(group.name()) ? members.add(name()) : members.remove(name())) {
        edits.add(
            Edit.put(
                group
                    .entry()
                    .with(Catalogue.NAME, null)
                    .with(Catalogue.MEMBERS, Value.Items.ofNames(members))));
      }
    }
    return edits;
  }
}
