package org.mcdata.store.console;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Sql;

/** What the console remembers of its user and of itself. */
public final class Account {
  enum Setting {
    CLIENT_ID,
    USER,
    PROFILE,
    VERIFIER,
    TEMPLATES,
    GROUP_STATES,
    OWN_EMERGENCY,
    SEARCHES,
    BOOKMARK,
    SUGGESTIONS,
    OFF_NETWORK_INTERFACE
  }

  private static final int MAX_SUGGESTIONS = 50;

  private final Database database;

  Account(Database database) {
    this.database = database;
  }

  /** Made on first use, so that the server sees the same device after every restart. */
  public UUID clientId() {
    return get(Setting.CLIENT_ID)
        .map(UUID::fromString)
        .orElseGet(
            () -> {
              UUID id = UUID.randomUUID();
              put(Setting.CLIENT_ID, id.toString());
              return id;
            });
  }

  /** Empty until the first sign-in. */
  public Optional<McDataId> user() {
    return get(Setting.USER).map(McDataId::new);
  }

  public void saveUser(McDataId user) {
    put(Setting.USER, user.uri());
  }

  public Optional<Profile> profile() {
    return get(Setting.PROFILE).map(json -> Json.read(json, Profile.class));
  }

  public void saveProfile(Profile profile) {
    put(Setting.PROFILE, Json.write(profile));
  }

  /** A slow hash of the password that the server last accepted. */
  public Optional<String> verifier() {
    return get(Setting.VERIFIER);
  }

  public void saveVerifier(String verifier) {
    put(Setting.VERIFIER, verifier);
  }

  /** Empty until the user has edited them. */
  public Optional<List<String>> templates() {
    return get(Setting.TEMPLATES).map(json -> List.of(Json.read(json, String[].class)));
  }

  public void saveTemplates(List<String> templates) {
    put(Setting.TEMPLATES, Json.write(templates));
  }

  /** The groups that were last heard to be in an emergency or in imminent peril. */
  public List<GroupState> groupStates() {
    return get(Setting.GROUP_STATES)
        .map(json -> List.of(Json.read(json, GroupState[].class)))
        .orElse(List.of());
  }

  public void saveGroupStates(List<GroupState> states) {
    put(Setting.GROUP_STATES, Json.write(states));
  }

  /** Whether the user is in their own emergency state. */
  public boolean ownEmergency() {
    return get(Setting.OWN_EMERGENCY).map(Boolean::parseBoolean).orElse(false);
  }

  public void saveOwnEmergency(boolean set) {
    put(Setting.OWN_EMERGENCY, Boolean.toString(set));
  }

  /** The interface on which the user works off-network. Empty while they do not. */
  public String offNetworkInterface() {
    return get(Setting.OFF_NETWORK_INTERFACE).orElse("");
  }

  public void saveOffNetworkInterface(String name) {
    put(Setting.OFF_NETWORK_INTERFACE, name);
  }

  public List<SavedSearch> searches() {
    return get(Setting.SEARCHES)
        .map(json -> List.of(Json.read(json, SavedSearch[].class)))
        .orElse(List.of());
  }

  public void saveSearches(List<SavedSearch> searches) {
    put(Setting.SEARCHES, Json.write(searches));
  }

  /** The latest that the user has not answered, oldest first. */
  public List<AffiliationSuggestion> suggestions() {
    return database.read(Account::suggestions);
  }

  public void addSuggestion(AffiliationSuggestion suggestion) {
    database.write(
        sql -> {
          List<AffiliationSuggestion> all =
              Stream.concat(suggestions(sql).stream(), Stream.of(suggestion)).distinct().toList();
          put(
              sql,
              Setting.SUGGESTIONS,
              Json.write(all.subList(Math.max(0, all.size() - MAX_SUGGESTIONS), all.size())));
        });
  }

  public void removeSuggestion(AffiliationSuggestion answered) {
    database.write(
        sql ->
            put(
                sql,
                Setting.SUGGESTIONS,
                Json.write(
                    suggestions(sql).stream().filter(other -> !other.equals(answered)).toList())));
  }

  private static List<AffiliationSuggestion> suggestions(Sql sql) {
    return get(sql, Setting.SUGGESTIONS)
        .map(json -> List.of(Json.read(json, AffiliationSuggestion[].class)))
        .orElse(List.of());
  }

  Optional<String> get(Setting name) {
    return database.read(sql -> get(sql, name));
  }

  private static Optional<String> get(Sql sql, Setting name) {
    return sql.first(
        "SELECT content FROM setting WHERE name = ?", row -> row.text("content"), name);
  }

  private void put(Setting name, String content) {
    database.write(sql -> put(sql, name, content));
  }

  static void put(Sql sql, Setting name, String content) {
    sql.update("MERGE INTO setting KEY (name) VALUES (?, ?)", name, content);
  }
}
