package org.mcdata.store.console;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The list of conversations, with the draft and the choices that belong to each. */
public final class Conversations {
  private final Database database;

  Conversations(Database database) {
    this.database = database;
  }

  /** The most recently active first. */
  public List<Conversation> all() {
    return database.read(
        sql ->
            sql.list(
                "SELECT * FROM conversation ORDER BY last_seq DESC",
                row -> conversation(sql, row)));
  }

  public Conversation of(Target target) {
    return database
        .read(
            sql ->
                sql.first(
                    "SELECT * FROM conversation WHERE peer = ?",
                    row -> conversation(sql, row),
                    target.id()))
        .orElseGet(() -> Conversation.empty(target));
  }

  public void saveDraft(Target target, String draft) {
    change(target, "UPDATE conversation SET draft = ? WHERE peer = ?", draft);
  }

  public void choose(Target.ToGroup group, Conversation.Membership membership) {
    change(group, "UPDATE conversation SET membership = ? WHERE peer = ?", membership);
  }

  public void setClosed(Target target, boolean closed) {
    change(target, "UPDATE conversation SET closed = ? WHERE peer = ?", closed);
  }

  /** What the temporary groups that have a conversation here were called. */
  public Map<McDataId, String> groupNames() {
    return database
        .read(
            sql ->
                sql.list(
                    "SELECT id, name FROM group_name JOIN conversation ON id = peer",
                    row -> Map.entry(row.id("id"), row.text("name"))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public void saveGroupNames(Map<McDataId, String> names) {
    database.write(
        sql ->
            names.forEach(
                (id, name) -> sql.update("MERGE INTO group_name VALUES (?, ?)", id, name)));
  }

  static void ensure(Sql sql, Target target) {
    sql.update(
        "MERGE INTO conversation (peer, is_group) KEY (peer) VALUES (?, ?)",
        target.id(),
        target instanceof Target.ToGroup);
  }

  private void change(Target target, String update, Object value) {
    database.write(
        sql -> {
          ensure(sql, target);
          sql.update(update, value, target.id());
        });
  }

  private static Conversation conversation(Sql sql, Row row) {
    return new Conversation(
        MessageRows.conversation(row),
        row.integer("unread"),
        MessageRows.bySeq(sql, row.number("last_seq")).orElse(null),
        row.text("draft"),
        row.constant("membership", Conversation.Membership.class),
        row.flag("closed"));
  }
}
