package org.mcdata.store.server;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.postgres.Postgres;
import org.slf4j.LoggerFactory;

/**
 * File bodies in PostgreSQL. The server's folder has copies of those that it took in or has been
 * asked for, so a download is served from the disk. Each change names the term, and does nothing
 * once that is over.
 */
final class SharedBodies implements FileBodies {

  private static final int MAX_CONNECTIONS = 12;

  private final Postgres postgres;
  private final long term;
  private final Path folder;
  private final FileFolder copies;
  private final Semaphore connections = new Semaphore(MAX_CONNECTIONS);
  private final Map<UUID, Object> fetching = new ConcurrentHashMap<>();
  private final Queue<UUID> doomed = new ConcurrentLinkedQueue<>();
  private final ReentrantLock sweeping = new ReentrantLock();

  SharedBodies(Postgres postgres, long term, Path folder) {
    this.postgres = postgres;
    this.term = term;
    this.folder = folder;
    copies = new FileFolder(folder);
  }

  @Override
  public Path pathOf(UUID id) {
    return copies.pathOf(id);
  }

  @Override
  public long freeBytes() {
    return copies.freeBytes();
  }

  @Override
  public void share(UUID id) throws IOException {
    connections.acquireUninterruptibly();
    try (InputStream body = Files.newInputStream(pathOf(id))) {
      if (!postgres.visit(sql -> new FileChunks(sql).put(id, body, term))) {
        throw new Problem("Another server has taken over " + postgres + '.');
      }
    } finally {
      connections.release();
    }
  }

  /** A group's members all ask at once, and share one fetch. */
  @Override
  public void fetch(UUID id) throws IOException {
    if (Files.notExists(pathOf(id))) {
      Object turn = fetching.computeIfAbsent(id, any -> new Object());
      synchronized (turn) {
        try {
          if (Files.notExists(pathOf(id))) {
            copyOut(id);
          }
        } finally {
          fetching.remove(id, turn);
        }
      }
    }
  }

  /** A purge of thousands takes one connection. What cannot be deleted goes at the next start. */
  @Override
  public void delete(UUID id) {
    copies.delete(id);
    doomed.add(id);
    while (!doomed.isEmpty() && sweeping.tryLock()) {
      try {
        postgres.visit(this::sweep);
      } catch (Problem problem) {
        LoggerFactory.getLogger(SharedBodies.class)
            .info("A file stays for now. {}", problem.getMessage());
        return;
      } finally {
        sweeping.unlock();
      }
    }
  }

  @Override
  public void keepOnly(Set<UUID> ids) {
    copies.keepOnly(ids);
    Stream.of(requireNonNull(folder.toFile().listFiles()))
        .filter(file -> file.getName().endsWith(PrivateFiles.DRAFT))
        .forEach(File::delete);
    postgres.visit(
        sql -> {
          new FileChunks(sql).ids().stream().filter(id -> !ids.contains(id)).forEach(doomed::add);
          return sweep(sql);
        });
  }

  private boolean sweep(Sql sql) {
    for (UUID id = doomed.poll(); id != null; id = doomed.poll()) {
      new FileChunks(sql).remove(id, term);
    }
    return true;
  }

  private void copyOut(UUID id) throws IOException {
    Path draft = PrivateFiles.draftOf(pathOf(id));
    connections.acquireUninterruptibly();
    try {
      try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (!postgres.snapshot(
            sql -> new FileChunks(sql).copy(id, Channels.newOutputStream(out)))) {
          throw new NoSuchFileException(id.toString());
        }
        out.force(true);
      }
      Files.move(draft, pathOf(id), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      connections.release();
      Files.deleteIfExists(draft);
    }
  }
}
