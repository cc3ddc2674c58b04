package org.mcdata.engine.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.distribution.OfferStore;
import org.mcdata.engine.server.emergency.EmergencyStore;
import org.mcdata.engine.server.journal.ChainLink;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.location.TrackStore;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.site.SiteStore;

/** The server's stores in memory. It outlives a server, as a disk does. */
public final class MemoryStorage implements ServerStorage {
  private volatile Optional<Long> term = Optional.empty();
  private final Map<String, SiteStore.StoredEntry> entries = new LinkedHashMap<>();
  private final List<Journal.Line> lines = new ArrayList<>();
  private final Set<AffiliationStore.Affiliation> affiliations = new LinkedHashSet<>();
  private final MemoryQueue queue = new MemoryQueue();
  private final MemorySentMessages sent = new MemorySentMessages();
  private final MemoryEmergencies emergencies = new MemoryEmergencies();
  private final MemoryFiles files = new MemoryFiles();
  private final MemoryOffers offers = new MemoryOffers();
  private final MemoryTracks tracks = new MemoryTracks();
  private final MemoryObjects objects = new MemoryObjects();
  private final Map<String, Map<String, String>> documents = new HashMap<>();
  private Optional<Path> indexFolder = Optional.empty();
  private final MemoryFolder folder = new MemoryFolder();
  private boolean full;

  public void keepIndexIn(Path folder) {
    indexFolder = Optional.of(folder);
  }

  public void setTerm(long number) {
    term = Optional.of(number);
  }

  @Override
  public Optional<Long> term() {
    return term;
  }

  public synchronized void setFull(boolean isFull) {
    full = isFull;
  }

  @Override
  public synchronized void commit(UUID batchId, Runnable work) {
    if (full) {
      throw new Problem("The disk is full.");
    }
    work.run();
  }

  @Override
  public synchronized void read(Runnable work) {
    work.run();
  }

  @Override
  public SiteStore site() {
    return new SiteStore() {
      @Override
      public List<StoredEntry> entries() {
        return List.copyOf(entries.values());
      }

      @Override
      public void put(StoredEntry entry) {
        entries.put(entry.kind() + entry.name(), entry);
      }
    };
  }

  @Override
  public Journal journal() {
    return new Journal() {
      @Override
      public void append(JournalEntry entry) {
        ChainLink link = ChainLink.of(lines.size() + 1L, entry);
        lines.add(new Line(link.number(), entry, link.hash(head().hash())));
      }

      @Override
      public Head head() {
        return lines.isEmpty()
            ? Head.EMPTY
            : new Head(lines.size(), lines.get(lines.size() - 1).hash());
      }

      @Override
      public List<Line> after(long number, int limit) {
        return lines.stream().skip(number).limit(limit).toList();
      }
    };
  }

  @Override
  public AffiliationStore affiliations() {
    return new AffiliationStore() {
      @Override
      public List<Affiliation> all() {
        return List.copyOf(affiliations);
      }

      @Override
      public void add(Affiliation affiliation) {
        assertThat(affiliations.add(affiliation)).as("a new row").isTrue();
      }

      @Override
      public void remove(Affiliation affiliation) {
        affiliations.remove(affiliation);
      }
    };
  }

  @Override
  public EmergencyStore emergencies() {
    return emergencies;
  }

  @Override
  public FileStore files() {
    return files;
  }

  @Override
  public OfferStore offers() {
    return offers;
  }

  @Override
  public MemoryFiles fileBodies() {
    return files;
  }

  @Override
  public ObjectStore objects() {
    return objects;
  }

  @Override
  public <T> Documents<T> documents(String kind, Class<T> type) {
    return new MemoryDocuments<>(documents.computeIfAbsent(kind, key -> new HashMap<>()), type);
  }

  @Override
  public MemoryFolder dataFolder() {
    return folder;
  }

  @Override
  public Optional<Path> indexFolder() {
    return indexFolder;
  }

  @Override
  public TrackStore tracks() {
    return tracks;
  }

  @Override
  public QueueStore queue() {
    return queue;
  }

  @Override
  public SentMessageStore sentMessages() {
    return sent;
  }
}
