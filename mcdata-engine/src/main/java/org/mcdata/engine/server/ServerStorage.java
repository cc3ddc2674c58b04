package org.mcdata.engine.server;

import java.nio.file.Path;
import java.util.Optional;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.commit.Transactions;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.distribution.OfferStore;
import org.mcdata.engine.server.emergency.EmergencyStore;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.location.TrackStore;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.operations.DataFolder;
import org.mcdata.engine.server.site.SiteStore;

/** The stores of all the features. They may be called only inside one of its transactions. */
public interface ServerStorage extends Transactions, Documents.Source {
  SiteStore site();

  Journal journal();

  AffiliationStore affiliations();

  QueueStore queue();

  SentMessageStore sentMessages();

  EmergencyStore emergencies();

  FileStore files();

  OfferStore offers();

  ObjectStore objects();

  TrackStore tracks();

  FileBodies fileBodies();

  DataFolder dataFolder();

  /** This leader's fencing number, if other servers may share the storage. */
  default Optional<Long> term() {
    return Optional.empty();
  }

  /** Where the search index goes. Empty keeps it in memory, to be built again at each start. */
  Optional<Path> indexFolder();
}
