package org.mcdata.console.admin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.Value;

/**
 * One setting of a draft, as its field sees it.
 *
 * @param profile the place of one of the user's further profiles, or {@link #ENTRY}
 */
record Slot(Draft draft, int profile, Setting setting) {
  static final int ENTRY = -1;

  /** Tells it from the draft's other slots. */
  String path() {
    return profile == ENTRY
        ? setting.key()
        : new FurtherProfiles(draft).key() + '/' + profile + '/' + setting.key();
  }

  Optional<Value> given() {
    return holder().get(setting.key());
  }

  /** What applies if nothing is given. In a profile, that is what the user has otherwise. */
  Optional<Value> usual() {
    if (profile != ENTRY && setting.inProfile() && draft.values().get(setting.key()).isPresent()) {
      return draft.values().get(setting.key());
    }
    return setting.usualFor(
        Catalogue.roleIn(holder().get(Catalogue.ROLE).isPresent() ? holder() : draft.values()));
  }

  Optional<Value> effective() {
    return given().or(this::usual);
  }

  List<String> names() {
    return effective().orElse(null) instanceof Value.Items list ? list.names() : List.of();
  }

  /** Whether it has to be given, which in a profile only the name has. */
  boolean isRequired() {
    return setting.required() && (profile == ENTRY || !setting.inProfile());
  }

  boolean isMissing() {
    return isRequired() && given().isEmpty();
  }

  boolean isLocked() {
    return setting.fixed() && !draft.isNew();
  }

  boolean isUnsaved() {
    return profile == ENTRY
        && !draft.isNew()
        && !given().equals(draft.stored().values().get(setting.key()));
  }

  boolean canReset() {
    return !isRequired()
        && !isLocked()
        && (given().isPresent() || draft.unread(path()).isPresent());
  }

  String remark() {
    return draft.remark(path());
  }

  /** What its field holds, if it is typed. */
  String text() {
    return draft
        .unread(path())
        .map(Draft.Unread::text)
        .or(() -> given().map(value -> ValueText.typed(setting, value)))
        .orElse("");
  }

  String describe(Optional<Value> value) {
    return value
        .map(known -> ValueText.describe(setting, known, draft.site()))
        .orElse(Words.of("admin.unset"));
  }

  /** Null goes back to the default. */
  void set(@Nullable Value value) {
    Value.Fields edited = holder().with(setting.key(), value);
    draft.edit(
        path(), profile == ENTRY ? edited : new FurtherProfiles(draft).replacing(profile, edited));
  }

  /** A choice that is the default anyway is not kept, so that it goes on following the role. */
  void choose(Value value) {
    boolean asStored =
        profile == ENTRY && draft.stored().values().get(setting.key()).equals(Optional.of(value));
    set(!asStored && !isRequired() && usual().equals(Optional.of(value)) ? null : value);
  }

  void setNames(Set<String> names) {
    Optional<Value> stored = draft.stored().values().get(setting.key());
    if (profile == ENTRY
        && stored.orElse(null) instanceof Value.Items list
        && Set.copyOf(list.names()).equals(names)) {
      set(list);
    } else {
      choose(Value.Items.ofNames(new TreeSet<>(names)));
    }
  }

  /** Keeps what cannot be read, with the reason. Nothing at all goes back to the default. */
  void type(String text) {
    try {
      if (setting.fixed() && setting.key().equals(Catalogue.NAME) && !text.isBlank()) {
        draft
            .objectTo(text.strip())
            .ifPresent(
                why -> {
                  throw new Problem(why);
                });
      }
      set(text.isBlank() ? null : ValueText.read(setting, text));
    } catch (Problem fault) {
      draft.keepUnread(path(), new Draft.Unread(text, Words.explain(fault)));
    }
  }

  private Value.Fields holder() {
    return profile == ENTRY ? draft.values() : new FurtherProfiles(draft).at(profile);
  }
}
