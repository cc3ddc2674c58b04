package org.mcdata.engine.server.messagestore;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;

/** Each user's account, and what they have chosen to store in it (TS 23.282 7.13.3.7). */
public final class AccountBook {
  /** The control room's record is held as an account that belongs to nobody. */
  public static final int RECORD = 0;

  private final Core core;
  private final Documents<Account> store;
  private final Map<McDataId, Account> byUser = new HashMap<>();
  private final List<McDataId> byNumber = new ArrayList<>();

  /** Its number is never given to anyone else. */
  public record Account(int number, McDataId user, Instant openedAt, StorageChoices choices) {}

  /** Reads the store, and opens an account for each user who has none. */
  public AccountBook(Core core, Documents.Source source) {
    this.core = core;
    store = storeIn(source);
    byNumber.add(core.site().serviceIdentity());
    store.all().stream().sorted(Comparator.comparingInt(Account::number)).forEach(this::enter);
    openMissing();
    core.onSiteChange(before -> openMissing());
  }

  private void openMissing() {
    List<Account> opened = new ArrayList<>();
    for (User user : core.site().everyone()) {
      if (!byUser.containsKey(user.id())) {
        opened.add(
            enter(new Account(byNumber.size(), user.id(), core.now(), StorageChoices.EVERYTHING)));
      }
    }
    if (!opened.isEmpty()) {
      // Urgent, so that no deposit can get to the disk before its holders' numbers.
      core.commits()
          .urgent()
          .write(
              () -> opened.forEach(account -> store.put(account.user().uri(), account)), () -> {});
    }
  }

  public static Documents<Account> storeIn(Documents.Source source) {
    return source.documents("account", Account.class);
  }

  public Account of(McDataId user) {
    return requireNonNull(byUser.get(user), "every user has an account");
  }

  Optional<Account> find(McDataId user) {
    return Optional.ofNullable(byUser.get(user));
  }

  /** The record's is the server's own identity. */
  public McDataId ownerOf(int account) {
    return byNumber.get(account);
  }

  /** The user's choice, within their profile. A lossless group leaves no choice. */
  boolean stores(User user, Target with) {
    Optional<Group> group = core.site().group(with.id());
    return (user.may(Permission.USE_STORE) && group.filter(Group::lossless).isPresent())
        || (mayStore(user, with) && of(user.id()).choices().stores(with));
  }

  boolean mayStore(User user, Target with) {
    return user.may(Permission.USE_STORE)
        && (with instanceof Target.ToUser
            ? user.may(Permission.STORE_DIRECT_MESSAGES)
            : core.site()
                .group(with.id())
                .filter(group -> group.has(user) && user.mayStore(group))
                .isPresent());
  }

  /** It holds at once, and is on disk for whoever goes on {@link Core#onceStored}. */
  void choose(McDataId user, StorageChoices choices) {
    Account was = of(user);
    Account now = new Account(was.number(), user, was.openedAt(), choices);
    byUser.put(user, now);
    core.commits().writeSoon(() -> store.put(user.uri(), now));
  }

  private Account enter(Account account) {
    byUser.put(account.user(), account);
    byNumber.add(account.user());
    return account;
  }
}
