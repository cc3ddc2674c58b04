package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.Value;

/** The further profiles in a user's draft. Any other draft has none. */
record FurtherProfiles(Draft draft) {
  /** Of the setting that holds them. */
  String key() {
    return draft.site().settings(draft.stored().kind()).stream()
        .filter(setting -> setting.form() == Setting.Form.PROFILES)
        .map(Setting::key)
        .findFirst()
        .orElse("");
  }

  List<Value> all() {
    return draft.values().get(key()).orElse(null) instanceof Value.Items list
        ? list.items()
        : List.of();
  }

  /** Empty for one that has gone. */
  Value.Fields at(int place) {
    return place < all().size() && all().get(place) instanceof Value.Fields profile
        ? profile
        : Value.Fields.NONE;
  }

  String titleAt(int place) {
    return at(place)
        .text(Catalogue.NAME)
        .map(Scripts::legible)
        .orElse(Words.of("admin.newProfile"));
  }

  List<Slot> slots(int place) {
    return draft.site().profileSettings().stream()
        .map(setting -> new Slot(draft, place, setting))
        .toList();
  }

  List<Slot> allSlots() {
    return IntStream.range(0, all().size()).mapToObj(this::slots).flatMap(List::stream).toList();
  }

  /** Gives the new one's place. */
  int add() {
    List<Value> more = new ArrayList<>(all());
    more.add(Value.Fields.NONE);
    draft.edit(key() + '/' + all().size(), holding(more));
    return more.size() - 1;
  }

  void remove(int place) {
    List<Value> rest = new ArrayList<>(all());
    rest.remove(place);
    draft.edit(key(), holding(rest));
  }

  /** The draft's values, with another profile at that place. */
  Value.Fields replacing(int place, Value.Fields profile) {
    List<Value> edited = new ArrayList<>(all());
    edited.set(place, profile);
    return holding(edited);
  }

  private Value.Fields holding(List<Value> profiles) {
    return draft.values().with(key(), profiles.isEmpty() ? null : new Value.Items(profiles));
  }
}
