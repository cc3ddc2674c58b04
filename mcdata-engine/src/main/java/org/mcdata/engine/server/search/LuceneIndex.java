package org.mcdata.engine.server.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The index's files. Only one thread uses it. Each of its commits says up to which change it is
 * whole, so that a crash costs only the time to read on from there.
 */
final class LuceneIndex {
  private static final Logger LOG = LoggerFactory.getLogger(LuceneIndex.class);

  /** An index that was written with another is built again. */
  private static final String FORMAT = "2";

  /**
   * The documents lie in this order, so the newest page of any search is found without the rest.
   */
  private static final Sort NEWEST_FIRST = byTime(true);

  private static final Sort OLDEST_FIRST = byTime(false);
  private static final Sort BY_CHANGE =
      new Sort(
          LongField.newSortField(Entries.CHANGED, false, SortedNumericSelector.Type.MIN),
          new SortField(Entries.ID, SortField.Type.LONG));

  private final Optional<Path> folder;
  private @Nullable IndexWriter writer;
  private @Nullable DirectoryReader reader;
  private long mark;
  private long horizon;

  LuceneIndex(Optional<Path> folder) {
    this.folder = folder;
  }

  /**
   * Gives the last change that it holds. One that is damaged, or is not of this database, starts
   * empty.
   */
  long open(long lastChange) throws IOException {
    abandon();
    Directory directory =
        folder.isPresent() ? FSDirectory.open(folder.get()) : new ByteBuffersDirectory();
    mark = usableMark(directory, lastChange);
    horizon = 0;
    if (mark == 0) {
      for (String file : directory.listAll()) {
        directory.deleteFile(file);
      }
    }
    // The database's own lock keeps other processes out of its folder.
    writer =
        new IndexWriter(
            directory, new IndexWriterConfig().setIndexSort(NEWEST_FIRST).setCommitOnClose(false));
    return mark;
  }

  void apply(Batch batch) throws IOException {
    IndexWriter out = requireNonNull(writer);
    for (ObjectStore.Tombstone tombstone : batch.tombstones()) {
      if (batch.bodies().containsKey(tombstone.body())) {
        out.deleteDocuments(
            tombstone.accounts().stream()
                .mapToObj(account -> Facet.FILING.term(Facet.of(account, tombstone.id())))
                .toArray(Term[]::new));
      } else {
        out.deleteDocuments(
            Facet.BODY.term(tombstone.body()), Facet.FILING_OF.term(tombstone.body()));
      }
      out.addDocument(Entries.of(tombstone));
    }
    for (StoredBody body : batch.bodies().values()) {
      Term earlier = body.number() > batch.after() ? null : Facet.BODY.term(body.number());
      out.updateDocument(earlier, Entries.of(body, batch.orphans().contains(body.number())));
    }
    for (ObjectStore.Filing filing : batch.filings()) {
      out.updateDocument(
          Facet.FILING.term(Facet.of(filing.account(), filing.id())),
          Entries.of(filing, requireNonNull(batch.bodies().get(filing.body()))));
    }
    if (batch.horizon() > horizon) {
      horizon = batch.horizon();
      out.deleteDocuments(Queries.tombstonesUpTo(horizon));
    }
    mark = batch.upTo();
  }

  Hits byTime(Query query, boolean oldestFirst, int most, Optional<Hits.Hit> after)
      throws IOException {
    FieldDoc from =
        after
            .map(
                hit ->
                    new FieldDoc(
                        Integer.MAX_VALUE, Float.NaN, new Object[] {hit.order(), hit.id()}))
            .orElse(null);
    return top(query, oldestFirst ? OLDEST_FIRST : NEWEST_FIRST, most, from, Page.MAX_COUNTED);
  }

  Hits byChange(Query query, int most) throws IOException {
    return top(query, BY_CHANGE, most, null, most);
  }

  /** Gives the change up to which it would now outlast a crash. */
  long commit() throws IOException {
    IndexWriter out = requireNonNull(writer);
    out.setLiveCommitData(Map.of("format", FORMAT, "mark", Long.toString(mark)).entrySet());
    out.commit();
    // A reader keeps the files of what has been deleted or merged.
    IOUtils.close(reader);
    reader = null;
    return mark;
  }

  /** Closes it as a crash would, but for its files. */
  void abandon() {
    IOUtils.closeWhileHandlingException(
        reader, writer, writer == null ? null : writer.getDirectory());
    reader = null;
    writer = null;
  }

  private Hits top(Query query, Sort order, int most, @Nullable FieldDoc after, int counted)
      throws IOException {
    IndexWriter out = requireNonNull(writer);
    DirectoryReader newer =
        reader == null ? DirectoryReader.open(out) : DirectoryReader.openIfChanged(reader, out);
    if (newer != null) {
      IOUtils.close(reader);
      reader = newer;
    }
    IndexSearcher searcher = new IndexSearcher(requireNonNull(reader));
    searcher.setQueryCache(null);
    TopFieldDocs found =
        searcher.search(
            query, new TopFieldCollectorManager(order, most + 1, after, counted, false));
    List<Hits.Hit> hits =
        Stream.of(found.scoreDocs)
            .limit(most)
            .map(hit -> ((FieldDoc) hit).fields)
            .map(key -> new Hits.Hit((Long) key[0], (Long) key[1]))
            .toList();
    return new Hits(
        hits,
        found.scoreDocs.length > most,
        (int) Math.min(found.totalHits.value, Page.MAX_COUNTED),
        mark);
  }

  private static long usableMark(Directory directory, long lastChange) {
    try {
      if (!DirectoryReader.indexExists(directory)) {
        return 0;
      }
      try (DirectoryReader found = DirectoryReader.open(directory)) {
        for (LeafReaderContext segment : found.leaves()) {
          segment.reader().checkIntegrity();
        }
        Map<String, String> data = found.getIndexCommit().getUserData();
        long mark = Long.parseLong(data.getOrDefault("mark", "0"));
        return FORMAT.equals(data.get("format")) && mark <= lastChange ? mark : 0;
      }
    } catch (IOException | RuntimeException e) {
      LOG.warn("The search index cannot be read, and is being built again: {}", e.toString());
      return 0;
    }
  }

  private static Sort byTime(boolean reversed) {
    return new Sort(
        LongField.newSortField(Entries.AT, reversed, SortedNumericSelector.Type.MIN),
        new SortField(Entries.ID, SortField.Type.LONG, reversed));
  }
}
