package org.mcdata.console.session;

import java.nio.file.Path;
import java.time.InstantSource;

/** All that the console does with files. */
public record Filing(FileFolder folder, Transfers transfers, Uploads uploads, Downloads downloads) {
  static Filing in(
      Path store,
      Routes routes,
      StoreWorker worker,
      ChangeFeed feed,
      Outbox outbox,
      InstantSource clock) {
    FileFolder folder = new FileFolder(store);
    folder.forgetPasted();
    Transfers transfers = new Transfers(feed);
    return new Filing(
        folder,
        transfers,
        new Uploads(routes, worker, feed, outbox, transfers, folder, clock),
        new Downloads(routes, worker, feed, transfers, folder));
  }
}
