package org.mcdata.engine.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.content.FileStore;

/** The list of files in memory, and their bodies in the build's folder. */
public final class MemoryFiles implements FileStore, FileBodies {
  public volatile long free = Long.MAX_VALUE / 2;

  private final Map<UUID, StoredFile> files = new LinkedHashMap<>();
  private final Map<Long, StoredFile> kept = new HashMap<>();
  private final Path folder = Path.of("target", "test-files", UUID.randomUUID().toString());

  /** Those on the disk, listed or not. */
  public List<Path> bodies() {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new java.io.File[0]))
        .map(java.io.File::toPath)
        .toList();
  }

  @Override
  public List<StoredFile> all() {
    return List.copyOf(files.values());
  }

  @Override
  public void add(StoredFile file) {
    files.put(file.id(), file);
  }

  @Override
  public void remove(UUID id) {
    files.remove(id);
  }

  @Override
  public Optional<StoredFile> find(UUID id) {
    return Optional.ofNullable(files.get(id));
  }

  @Override
  public void keep(long body, StoredFile file) {
    kept.putIfAbsent(body, file);
  }

  @Override
  public Optional<StoredFile> keptFor(long body) {
    return Optional.ofNullable(kept.get(body));
  }

  @Override
  public boolean release(long body) {
    return kept.remove(body) != null;
  }

  @Override
  public Set<UUID> allKept() {
    return kept.values().stream().map(StoredFile::id).collect(Collectors.toSet());
  }

  @Override
  public boolean isNeeded(UUID id) {
    return files.containsKey(id) || allKept().contains(id);
  }

  @Override
  public Path pathOf(UUID id) {
    folder.toFile().mkdirs();
    return folder.resolve(id.toString());
  }

  @Override
  public void delete(UUID id) {
    pathOf(id).toFile().delete();
  }

  @Override
  public long freeBytes() {
    return free;
  }

  @Override
  public void keepOnly(Set<UUID> ids) {
    bodies().stream()
        .filter(body -> !ids.contains(UUID.fromString(body.getFileName().toString())))
        .forEach(body -> body.toFile().delete());
  }
}
