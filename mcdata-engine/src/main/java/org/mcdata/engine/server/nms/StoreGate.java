package org.mcdata.engine.server.nms;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.search.Queries;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.Identities;

/**
 * Lets a call into an account. Its owner may do anything there. A user with {@code READ_STORES} may
 * read those of users who share a group, and their groups' record, and each look is journalled.
 */
final class StoreGate {
  private static final int MAX_CALLS_PER_USER = 16;

  /** Of the temporary groups' records. Older ones can still be searched. */
  private static final int LISTED_TRACES = 100;

  private final Core core;
  private final AccountBook accounts;
  private final FileUrls urls;
  private final Map<McDataId, Integer> running = new HashMap<>();

  interface Operation {
    CompletableFuture<Reply> run(Visit visit);
  }

  StoreGate(Core core, AccountBook accounts, FileUrls urls) {
    this.core = core;
    this.accounts = accounts;
    this.urls = urls;
  }

  void listAccounts(ApiCall call) {
    User user = call.user();
    Site site = core.site();
    boolean reads = user.may(Permission.READ_STORES);
    Set<String> colleagues = new LinkedHashSet<>();
    site.groupsOf(user).stream()
        .filter(group -> reads)
        .forEach(group -> colleagues.addAll(group.members()));
    colleagues.remove(user.name());
    Collection<Group> groups =
        user.may(Permission.READ_JOURNAL) ? site.groups() : site.groupsOf(user);
    call.respond(
        new Accounts(
            user.may(Permission.USE_STORE) ? site.party(user.id()) : null,
            site.idsOf(colleagues).stream().map(site::party).toList(),
            reads ? site.serviceIdentity() : null,
            Stream.concat(
                    groups.stream().filter(Group::recorded).map(Group::id),
                    site.tracesFor(user).stream().limit(LISTED_TRACES))
                .filter(any -> reads)
                .map(site::party)
                .toList(),
            labelsOf(
                Stream.concat(
                    groups.stream(),
                    site.groups().stream()
                        .filter(
                            group -> group.members().stream().anyMatch(colleagues::contains))))));
  }

  private static List<Accounts.Labels> labelsOf(Stream<Group> groups) {
    return groups
        .filter(group -> !group.statuses().isEmpty())
        .collect(
            Collectors.groupingBy(
                Group::statuses, Collectors.mapping(Group::id, Collectors.toSet())))
        .entrySet()
        .stream()
        .map(shared -> new Accounts.Labels(List.copyOf(shared.getValue()), shared.getKey()))
        .toList();
  }

  Consumer<ApiCall> reading(Operation operation) {
    return call ->
        run(
            call,
            () ->
                operation.run(
                    look(
                        call,
                        Identities.parse(call.arguments().get(0)),
                        call.http().method() + ' ' + tail(call))));
  }

  Consumer<ApiCall> owning(Operation operation) {
    return call ->
        run(call, () -> operation.run(own(call, Identities.parse(call.arguments().get(0)))));
  }

  /** The journal's line is on disk before any later work of the store gives its result. */
  Visit look(ApiCall call, McDataId account, String what) {
    User user = call.user();
    if (account.equals(user.id())) {
      return own(call, account);
    }
    boolean isRecord = account.equals(core.site().serviceIdentity());
    check(
        user.may(Permission.READ_STORES) && (isRecord || core.site().sharesGroup(user, account)),
        "this user may not read that account");
    core.journalSoon(
        new JournalEntry(
            core.now(),
            user.id(),
            JournalEntry.Action.LOOKED_AT_STORE,
            isRecord ? "the record" : account.uri(),
            what));
    if (!isRecord) {
      return visit(call, accounts.of(account));
    }
    Set<McDataId> groups =
        user.may(Permission.READ_JOURNAL) ? null : core.site().recordScopeOf(user);
    return new Visit(
        call,
        account,
        new Queries.Scope(AccountBook.RECORD, groups),
        Instant.EPOCH,
        urls.originOf(call.http()));
  }

  private Visit own(ApiCall call, McDataId account) {
    check(account.equals(call.user().id()), "only its owner may do that in an account");
    check(call.user().may(Permission.USE_STORE), "this user's profile gives them no message store");
    return visit(call, accounts.of(account));
  }

  static HttpRefusal refusalOf(Throwable failure) {
    Throwable cause = Futures.unwrap(failure);
    if (cause instanceof StoreRefusal refusal) {
      return new HttpRefusal(
          refusal.reason().status(),
          refusal.reason().name().toLowerCase(Locale.ROOT),
          String.valueOf(refusal.getMessage()));
    }
    return HttpRefusal.after(cause);
  }

  private void run(ApiCall call, Supplier<CompletableFuture<Reply>> operation) {
    McDataId user = call.user().id();
    if (running.getOrDefault(user, 0) >= MAX_CALLS_PER_USER) {
      throw new HttpRefusal(
          429, "slow_down", "this user has " + MAX_CALLS_PER_USER + " calls on the store running");
    }
    running.merge(user, 1, Integer::sum);
    CompletableFuture.completedFuture(true)
        .thenCompose(admitted -> operation.get())
        .exceptionally(failure -> refusalOf(failure)::answer)
        .thenAccept(
            reply -> {
              running.computeIfPresent(user, (key, count) -> count == 1 ? null : count - 1);
              reply.give(call.http());
            });
  }

  private Visit visit(ApiCall call, AccountBook.Account account) {
    return new Visit(
        call,
        account.user(),
        new Queries.Scope(account.number(), null),
        account.openedAt(),
        urls.originOf(call.http()));
  }

  private static String tail(ApiCall call) {
    return call.http().path().replaceFirst("^(/[^/]*){4}", "");
  }

  private static void check(boolean allowed, String otherwise) {
    if (!allowed) {
      throw new StoreRefusal(StoreRefusal.Reason.FORBIDDEN, otherwise);
    }
  }
}
