package org.mcdata.engine.server.messagestore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoreRefusal;

/**
 * An account's folders (TS 23.282 7.13.3.11 to 7.13.3.15). Immutable: a change that is not allowed
 * throws.
 */
public record FolderTree(List<Folder> folders) {
  private static final String UNNAMED = "New folder";

  public FolderTree {
    folders = List.copyOf(folders);
  }

  public static FolderTree openedAt(Instant time) {
    return new FolderTree(
        List.of(
            new Folder(Folder.ROOT, null, "", time),
            new Folder(Folder.INBOX, Folder.ROOT, "Inbox", time),
            new Folder(Folder.DELETED, Folder.ROOT, "Deleted", time)));
  }

  public Optional<Folder> find(String id) {
    return folders.stream().filter(folder -> folder.id().equals(id)).findFirst();
  }

  public Folder get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new StoreRefusal(
                    StoreRefusal.Reason.UNKNOWN_FOLDER, "this account has no such folder"));
  }

  public Optional<Folder> named(String parent, String name) {
    String wanted = tidy(name);
    return childrenOf(parent).stream()
        .filter(folder -> folder.name().equalsIgnoreCase(wanted))
        .findFirst();
  }

  public List<Folder> childrenOf(String id) {
    return folders.stream().filter(folder -> id.equals(folder.parent())).toList();
  }

  /** The folder and all below it, each before its own children. */
  public List<Folder> from(String id) {
    List<Folder> below = new ArrayList<>(List.of(get(id)));
    childrenOf(id).forEach(child -> below.addAll(from(child.id())));
    return below;
  }

  /** Does nothing if there is one with that ID. */
  public FolderTree create(String id, String parent, String name, Instant now) {
    return find(id).isPresent()
        ? this
        : plus(List.of(new Folder(id, parent, freeName(id, parent, name), now)));
  }

  public FolderTree move(String id, String parent, String name) {
    Folder moved = changeable(id);
    checkOutside(id, parent);
    Folder placed =
        new Folder(
            id,
            parent,
            freeName(id, parent, name.isBlank() ? moved.name() : name),
            moved.createdAt());
    return new FolderTree(
            folders.stream().map(folder -> folder.equals(moved) ? placed : folder).toList())
        .checked();
  }

  /** The folders alone. Does nothing if there is one with the copy's ID. */
  public FolderTree copy(String id, String copy, String parent, String name, Instant now) {
    checkOutside(id, parent);
    if (find(copy).isPresent()) {
      return this;
    }
    List<Folder> copies = new ArrayList<>();
    for (Folder folder : from(id)) {
      copies.add(
          folder.id().equals(id)
              ? new Folder(
                  copy, parent, freeName(copy, parent, name.isBlank() ? folder.name() : name), now)
              : new Folder(
                  copyOf(folder.id(), id, copy),
                  copyOf(requireNonNull(folder.parent()), id, copy),
                  folder.name(),
                  now));
    }
    return plus(copies);
  }

  /** What a folder at or below {@code top} is called in a copy, which is the same at every try. */
  public static String copyOf(String folder, String top, String copy) {
    return folder.equals(top)
        ? copy
        : UUID.nameUUIDFromBytes((copy + folder).getBytes(UTF_8)).toString();
  }

  public FolderTree delete(String id) {
    Set<Folder> gone = Set.copyOf(from(changeable(id).id()));
    return new FolderTree(folders.stream().filter(folder -> !gone.contains(folder)).toList());
  }

  private Folder changeable(String id) {
    Folder folder = get(id);
    if (folder.isFixed()) {
      throw new StoreRefusal(
          StoreRefusal.Reason.FIXED_FOLDER, "this folder cannot be moved, renamed or deleted");
    }
    return folder;
  }

  private void checkOutside(String id, String parent) {
    if (from(id).contains(get(parent))) {
      throw new StoreRefusal(
          StoreRefusal.Reason.FOLDER_IN_ITSELF,
          "a folder cannot go into itself, or into one of its own");
    }
  }

  private String freeName(String id, String parent, String given) {
    String name = given.isBlank() ? UNNAMED : tidy(given);
    if (name.length() > Folder.MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw new StoreRefusal(
          StoreRefusal.Reason.INVALID_REQUEST,
          "a folder's name is one line of at most " + Folder.MAX_NAME + " characters");
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    childrenOf(get(parent).id()).stream()
        .filter(other -> !other.id().equals(id))
        .forEach(other -> taken.add(other.name()));
    return Stream.concat(
            Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + " (" + n + ')'))
        .filter(candidate -> !taken.contains(candidate))
        .findFirst()
        .orElseThrow();
  }

  private static String tidy(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  private FolderTree plus(List<Folder> more) {
    if (folders.size() + more.size() > Folder.MAX_PER_ACCOUNT) {
      throw new StoreRefusal(
          StoreRefusal.Reason.TOO_MANY,
          "an account has at most " + Folder.MAX_PER_ACCOUNT + " folders");
    }
    List<Folder> all = Stream.concat(folders.stream(), more.stream()).toList();
    if (all.stream().map(Folder::id).distinct().count() < all.size()) {
      throw new StoreRefusal(
          StoreRefusal.Reason.INVALID_REQUEST,
          "that ID has been used for another copy: choose a new one");
    }
    return new FolderTree(all).checked();
  }

  private FolderTree checked() {
    Set<String> level = Set.of(Folder.ROOT);
    for (int depth = 0; depth <= Folder.MAX_DEPTH; depth++) {
      Set<String> above = level;
      level =
          folders.stream()
              .filter(folder -> folder.parent() != null && above.contains(folder.parent()))
              .map(Folder::id)
              .collect(Collectors.toSet());
    }
    if (!level.isEmpty()) {
      throw new StoreRefusal(
          StoreRefusal.Reason.FOLDER_TOO_DEEP, "folders go at most " + Folder.MAX_DEPTH + " deep");
    }
    return this;
  }
}
