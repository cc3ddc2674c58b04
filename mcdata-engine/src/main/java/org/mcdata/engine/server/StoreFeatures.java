package org.mcdata.engine.server;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.messagestore.Depositor;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.StorageChooser;
import org.mcdata.engine.server.messagestore.StoreEvents;
import org.mcdata.engine.server.messagestore.StoreNet;
import org.mcdata.engine.server.messagestore.Uploads;
import org.mcdata.engine.server.nms.NmsRoutes;
import org.mcdata.engine.server.retention.Holds;
import org.mcdata.engine.server.retention.Purger;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.sds.Deposits;
import org.mcdata.engine.server.search.SearchIndex;

/** Builds the message store, and gives it its routes. No rule lives here. */
final class StoreFeatures {
  private final Core core;
  private final ServerStorage storage;
  private final AccountBook accounts;
  private final Shelves shelves;
  private final SearchIndex index;
  private final Holds holds;

  StoreFeatures(Core core, ServerStorage storage, Machine machine) {
    this.core = core;
    this.storage = storage;
    accounts = new AccountBook(core, storage);
    holds = new Holds(core, storage);
    shelves = new Shelves(storage.objects(), storage.files(), storage.sentMessages());
    index = new SearchIndex(core, storage.objects(), storage.indexFolder(), machine.indexing());
  }

  Holds holds() {
    return holds;
  }

  SearchIndex index() {
    return index;
  }

  Deposits deposits(Devices devices, Affiliations affiliations, EmergencyRules emergency) {
    return new Depositor(core, accounts, shelves, devices, affiliations, emergency);
  }

  StoreNet net() {
    return new StoreNet(accounts, shelves);
  }

  void addRoutes(Wiring wiring, EventStream events, MediaFeatures media) {
    HttpRoutes http = wiring.http();
    ApiGate api = wiring.api();
    ContentServer content = media.content();
    media.offers().onEnd(net());

    StorageChooser chooser = new StorageChooser(core, accounts);
    wiring.sip().add(StorageChooser::claims, Lane.ORDINARY, chooser::choose);
    http.add("GET", "/api/v1/store/choices", api.to(chooser::show));

    Uploads uploads = new Uploads(shelves, storage);
    NmsRoutes.add(
        http, api, new NmsRoutes.Parts(core, storage, accounts, shelves, uploads, index, content));
    index.listen(new StoreEvents(core, accounts, events)::publish);

    new Purger(core, shelves, uploads, index, holds, content.vault()).start();
    http.add("GET", "/api/v1/holds", api.to(holds::list));
    http.add("POST", "/api/v1/holds", api.toStored(holds::place));
    http.add("DELETE", "/api/v1/holds/{id}", api.toStored(holds::lift));
  }
}
