package org.mcdata.engine.server.nms;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.Uploads;
import org.mcdata.engine.server.search.SearchIndex;
import org.mcdata.engine.wire.nms.NmsPaths;

/** Gives each operation of the message store its route. */
public final class NmsRoutes {
  private final HttpRoutes http;
  private final ApiGate api;
  private final StoreGate gate;

  /** What the operations work on. */
  public record Parts(
      Core core,
      Documents.Source documents,
      AccountBook accounts,
      Shelves shelves,
      Uploads uploads,
      SearchIndex index,
      ContentServer content) {}

  private NmsRoutes(HttpRoutes http, ApiGate api, StoreGate gate) {
    this.http = http;
    this.api = api;
    this.gate = gate;
  }

  /** Reads the store. */
  public static void add(HttpRoutes http, ApiGate api, Parts parts) {
    Core core = parts.core();
    Shelves shelves = parts.shelves();
    Turnstile work = new Turnstile(core.commits());
    Trees trees = new Trees(shelves, parts.documents().documents("folders", FolderTree.class));
    Finder finder = new Finder(parts.index(), work, shelves, trees);
    ObjectsApi objects = new ObjectsApi(work, shelves, trees, parts.content().vault());
    NmsRoutes routes =
        new NmsRoutes(http, api, new StoreGate(core, parts.accounts(), parts.content().urls()));
    http.add("GET", "/api/v1/store/accounts", api.to(routes.gate::listAccounts));
    routes.read("POST", "/objects/operations/search", finder::search);
    routes.read(
        "POST",
        "/objects/operations/receipts",
        new ReceiptsApi(core, work, shelves, parts.accounts())::list);
    routes.addUploads(new UploadsApi(core, work, trees, parts.uploads(), parts.content()));
    routes.addObjects(objects);
    routes.addFiles(new StoredFilesApi(routes.gate, work, shelves, parts.content()));
    routes.addFolders(new FoldersApi(core, work, shelves, trees, finder, objects));
    routes.addNotifications(parts, finder);
  }

  private void addUploads(UploadsApi uploads) {
    change("POST", "/objects", uploads::one);
    change("POST", "/objects/operations/bulkCreation", uploads::several);
  }

  private void addObjects(ObjectsApi objects) {
    change("POST", "/objects/operations/bulkUpdate", objects::bulkUpdate);
    change("POST", "/objects/operations/bulkDelete", objects::bulkDelete);
    change("POST", "/objects/operations/copyToFolder", objects::copy);
    change("POST", "/objects/operations/moveToFolder", objects::move);
    read("GET", "/objects/{id}", objects::retrieve);
    change("DELETE", "/objects/{id}", objects::delete);
    read("GET", "/objects/{id}/flags", objects::flags);
    change("PUT", "/objects/{id}/flags/{flag}", objects::flag);
    change("DELETE", "/objects/{id}/flags/{flag}", objects::flag);
  }

  private void addFiles(StoredFilesApi files) {
    read("GET", "/objects/{id}/file", files::download);
    change("PUT", "/objects/{id}/file", files::keep);
    files.content().takeFrom(files);
  }

  private void addFolders(FoldersApi folders) {
    read("GET", "", folders::account);
    read("GET", "/folders", folders::list);
    change("POST", "/folders", folders::create);
    read("POST", "/folders/operations/search", folders::search);
    change("POST", "/folders/operations/copyToFolder", folders::copy);
    change("POST", "/folders/operations/moveToFolder", folders::move);
    read("GET", "/folders/{id}", folders::content);
    change("DELETE", "/folders/{id}", folders::delete);
  }

  private void addNotifications(Parts parts, Finder finder) {
    Core core = parts.core();
    ChannelsApi channels =
        new ChannelsApi(
            new Leases<>(core, "channel", ChannelsApi.Channel.class, parts.documents()));
    SubscriptionsApi subscriptions =
        new SubscriptionsApi(
            new Leases<>(
                core, "subscription", SubscriptionsApi.Subscription.class, parts.documents()),
            channels.channels(),
            finder);
    LongPolls polls = new LongPolls(core, subscriptions);
    parts.index().listen(polls::changed);
    change("POST", "/subscriptions", subscriptions::create);
    change("GET", "/subscriptions", subscriptions::list);
    change("PUT", "/subscriptions/{id}", subscriptions::update);
    change("POST", "/subscriptions/{id}", subscriptions::update);
    change("DELETE", "/subscriptions/{id}", subscriptions::delete);
    own("POST", ChannelsApi.PATH, channels::create);
    own("GET", ChannelsApi.PATH, channels::list);
    own("PUT", ChannelsApi.PATH + "/{id}", channels::renew);
    own("DELETE", ChannelsApi.PATH + "/{id}", channels::delete);
    own("POST", ChannelsApi.PATH + "/{id}/notifications", polls::poll);
  }

  private void read(String method, String path, StoreGate.Operation operation) {
    http.add(method, NmsPaths.ACCOUNT + path, api.toStored(gate.reading(operation)));
  }

  private void change(String method, String path, StoreGate.Operation operation) {
    own(method, NmsPaths.ACCOUNT + path, operation);
  }

  private void own(String method, String path, StoreGate.Operation operation) {
    http.add(method, path, api.toStored(gate.owning(operation)));
  }
}
