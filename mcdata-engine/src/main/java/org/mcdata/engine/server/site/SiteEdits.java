package org.mcdata.engine.server.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.wire.Json;

/** Lays an administrator's change over the stored site. It decides only, and stores nothing. */
public final class SiteEdits {
  private static final String SERVICE = "service";

  private final Map<Entry.Key, SiteStore.StoredEntry> rows = new LinkedHashMap<>();
  private final Map<Entry.Key, SiteStore.StoredEntry> edited = new LinkedHashMap<>();
  private final SiteUpdate.Secrets secrets;
  private final String domain;

  /** What an update does, for the administrator and the journal. */
  public record Planned(SiteUpdate update, List<Difference> differences) {}

  private SiteEdits(List<SiteStore.StoredEntry> stored, String domain, SiteUpdate.Secrets secrets) {
    stored.forEach(row -> rows.put(row.key(), row));
    rows.putIfAbsent(new Entry.Key(EntryKind.SERVICE, SERVICE), usualService());
    this.domain = domain;
    this.secrets = secrets;
  }

  public static SiteView view(List<SiteStore.StoredEntry> stored, String domain) {
    Stream<SiteStore.StoredEntry> service =
        stored.stream().anyMatch(row -> row.kind() == EntryKind.SERVICE)
            ? Stream.empty()
            : Stream.of(usualService());
    return new SiteView(
        domain,
        Stream.concat(service, stored.stream())
            .filter(row -> row.kind() != EntryKind.DOMAIN && !row.isRemoved())
            .map(SiteEdits::view)
            .toList());
  }

  public static SiteEntry view(SiteStore.StoredEntry row) {
    return new SiteEntry(
        SiteEntry.Kind.valueOf(row.kind().name()),
        row.name(),
        valuesOf(row),
        versionOf(row),
        !row.verifiers().isEmpty());
  }

  /** Throws a {@link SiteRefusal}. */
  public static Planned plan(
      List<SiteStore.StoredEntry> stored,
      String domain,
      SiteChange change,
      SiteUpdate.Secrets secrets) {
    SiteEdits edits = new SiteEdits(stored, domain, secrets);
    try {
      change.edits().forEach(edits::take);
      edits.dropReferences();
      return edits.finish();
    } catch (SiteFault fault) {
      throw fault.asRefusal();
    }
  }

  private void take(SiteChange.Edit edit) {
    Entry.Key key = new Entry.Key(EntryKind.valueOf(edit.kind().name()), edit.name());
    SiteStore.StoredEntry old = before(key);
    Value.Fields values = edit.values();
    if (edited.containsKey(key)) {
      throw invalid(edit, "name", "it is in the change twice");
    } else if (edit.kind() == SiteEntry.Kind.SERVICE && (values == null || old.isRemoved())) {
      throw invalid(edit, "name", "there is always one entry for the service, named " + SERVICE);
    } else if (old.isRemoved() && values == null) {
      throw new SiteRefusal(
          SiteRefusal.Reason.NOT_FOUND, edit.name(), "", edit.name() + " is not in the site.");
    } else if ("".equals(edit.version()) && !old.isRemoved()) {
      throw invalid(edit, "name", "that name is taken: choose another");
    } else if (edit.version() != null && !edit.version().equals(versionOf(old))) {
      throw new SiteRefusal(
          SiteRefusal.Reason.CHANGED_MEANWHILE,
          edit.name(),
          "",
          edit.name() + " has been changed by someone else: look at it again.");
    }
    if (values != null && !old.isRemoved() && !values.get("id").equals(valuesOf(old).get("id"))) {
      throw invalid(
          edit, "id", "the MCData ID cannot be changed, since messages are kept under it");
    }
    edited.put(
        key,
        values == null
            ? old.holding("", Bytes.EMPTY)
            : old.holding(jsonOf(key, values), verifiersAfter(edit, old)));
  }

  private Bytes verifiersAfter(SiteChange.Edit edit, SiteStore.StoredEntry old) {
    String password = edit.password();
    if (password == null) {
      return old.verifiers();
    } else if (edit.kind() != SiteEntry.Kind.USER || password.length() > SiteFile.MAX_PASSWORD) {
      throw invalid(
          edit,
          "password",
          "only a user has a password, of at most " + SiteFile.MAX_PASSWORD + " characters");
    }
    return password.isEmpty()
        ? Bytes.EMPTY
        : secrets.resealVerifiers(edit.name(), domain, password, old.verifiers());
  }

  private void dropReferences() {
    Set<String> removed =
        edited.values().stream()
            .filter(SiteStore.StoredEntry::isRemoved)
            .map(SiteStore.StoredEntry::name)
            .collect(Collectors.toSet());
    if (removed.isEmpty()) {
      return;
    }
    for (SiteStore.StoredEntry row : after()) {
      if (row.kind() != EntryKind.DOMAIN) {
        SiteEntry entry = view(row);
        Value.Fields rest = References.without(removed, entry.kind(), entry.values());
        if (!rest.equals(entry.values())) {
          edited.put(row.key(), row.holding(jsonOf(row.key(), rest), row.verifiers()));
        }
      }
    }
  }

  private Planned finish() {
    edited.values().removeIf(row -> row.equals(before(row.key())));
    Site site =
        Site.of(
            domain,
            after().stream()
                .map(
                    row ->
                        new Entry(
                            row.kind(),
                            row.name(),
                            JsonTree.parse(row.json(), row.name(), false),
                            null))
                .toList());
    return new Planned(
        new SiteUpdate(site, List.copyOf(edited.values())),
        edited.values().stream().map(this::difference).toList());
  }

  /** New entries come last, so that a name which is taken is their fault. */
  private List<SiteStore.StoredEntry> after() {
    Map<Entry.Key, SiteStore.StoredEntry> all = new LinkedHashMap<>(rows);
    all.values().removeIf(SiteStore.StoredEntry::isRemoved);
    all.putAll(edited);
    return all.values().stream().filter(row -> !row.isRemoved()).toList();
  }

  private Difference difference(SiteStore.StoredEntry row) {
    SiteStore.StoredEntry old = before(row.key());
    SiteEntry entry = view(row);
    if (row.isRemoved()) {
      return new Difference(entry.kind(), row.name(), Difference.What.REMOVED, List.of(), false);
    }
    Value.Fields was = valuesOf(old);
    List<Difference.Shift> shifts =
        Settings.all().stream()
            .filter(setting -> setting.kind() == entry.kind())
            .map(Setting::key)
            .filter(key -> !was.get(key).equals(entry.values().get(key)))
            .map(
                key ->
                    new Difference.Shift(
                        key, was.get(key).orElse(null), entry.values().get(key).orElse(null)))
            .toList();
    return new Difference(
        entry.kind(),
        row.name(),
        old.isRemoved() ? Difference.What.ADDED : Difference.What.CHANGED,
        shifts,
        !row.verifiers().equals(old.verifiers()));
  }

  private SiteStore.StoredEntry before(Entry.Key key) {
    return rows.getOrDefault(
        key, new SiteStore.StoredEntry(key.kind(), key.name(), "", Bytes.EMPTY, Bytes.EMPTY));
  }

  private static SiteStore.StoredEntry usualService() {
    return new SiteStore.StoredEntry(EntryKind.SERVICE, SERVICE, "{}", Bytes.EMPTY, Bytes.EMPTY);
  }

  private static String jsonOf(Entry.Key key, Value.Fields values) {
    boolean named = key.kind() != EntryKind.SERVICE;
    JsonTree json =
        JsonTree.parse(
            Json.write(named ? values.with("name", new Value.Text(key.name())) : values),
            key.name(),
            false);
    if (named) {
      Names.check(new JsonFields(json), key.name());
    }
    return json.canonical();
  }

  private static Value.Fields valuesOf(SiteStore.StoredEntry row) {
    return row.isRemoved()
        ? Value.Fields.NONE
        : Json.read(row.json(), Value.Fields.class).with("name", null);
  }

  private static String versionOf(SiteStore.StoredEntry row) {
    return row.isRemoved() ? "" : Revisions.digest(row.json());
  }

  private static SiteRefusal invalid(SiteChange.Edit edit, String key, String sentence) {
    return new SiteFault(edit.name(), 0, key, sentence).asRefusal();
  }
}
