package org.mcdata.engine.server.nms;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Packed;
import org.mcdata.engine.server.messagestore.Uploads;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.Requests;

/** Takes the messages that a user puts into their own account (TS 23.282 7.13.3.8, 7.13.3.16). */
record UploadsApi(Core core, Turnstile work, Trees trees, Uploads uploads, ContentServer content) {
  CompletableFuture<Reply> one(Visit visit) {
    return store(visit, List.of(visit.body(Requests.Upload.class).object()))
        .thenApply(
            made -> {
              String url = visit.url("/objects/" + made.get(0).id());
              return Reply.created(url, new Answers.OneObject(visit.show(made.get(0)), url));
            });
  }

  CompletableFuture<Reply> several(Visit visit) {
    return store(visit, visit.body(Requests.Uploads.class).objects())
        .thenApply(
            made ->
                Reply.ok(
                    new Answers.Done(
                        made.stream().map(held -> Long.toString(held.id())).toList())));
  }

  private CompletableFuture<List<Held>> store(Visit visit, List<Requests.NewObject> objects) {
    content.vault().checkReserve();
    List<Uploads.Upload> checked = objects.stream().map(object -> check(visit, object)).toList();
    List<String> folders =
        objects.stream().map(object -> requireNonNullElse(object.folder(), Folder.INBOX)).toList();
    Instant now = core.now();
    return work.write(
        () -> {
          FolderTree tree = trees.change(visit, before -> withFolders(before, folders, now));
          return IntStream.range(0, checked.size())
              .mapToObj(
                  i ->
                      uploads.add(
                          visit.account(),
                          named(tree, folders.get(i)).orElseThrow().id(),
                          checked.get(i)))
              .toList();
        });
  }

  private Uploads.Upload check(Visit visit, Requests.NewObject object) {
    Party from = core.site().party(requireNonNullElse(object.from(), visit.owner()));
    Party to = core.site().party(requireNonNullElse(object.to(), visit.owner()));
    Packed packed = pack(object, to.target());
    try {
      Sds sds = ((StoredObject.Message) packed.unpack(to.target())).sds();
      Optional<UUID> file =
          sds.file()
              .flatMap(offer -> FileUrls.fileIn(offer.url()))
              .filter(id -> content.reach(visit.call().user(), id).isPresent());
      Set<String> flags =
          requireNonNullElse(object.flags(), Set.<String>of()).stream()
              .map(flag -> Flags.checked(flag, true))
              .collect(Collectors.toSet());
      return new Uploads.Upload(
          Collections.min(List.of(sds.sentAt(), core.now())),
          from,
          to,
          packed,
          file.orElse(null),
          Flags.counted(flags),
          object.retrieveFile());
    } catch (IllegalArgumentException e) {
      throw new MalformedException(String.valueOf(e.getMessage()), e);
    }
  }

  private Packed pack(Requests.NewObject object, Target to) {
    Urgency urgency = requireNonNullElse(object.urgency(), Urgency.NORMAL);
    Bytes signalling = object.signalling();
    String text = object.text();
    if (signalling != null) {
      return Packed.of(signalling, Stream.ofNullable(object.payload()).toList(), urgency, false);
    } else if (text == null || Bytes.utf8(text).size() > Payload.MAX_BYTES) {
      throw new MalformedException(
          "an object needs its signalling, or a text of at most " + Payload.MAX_BYTES + " octets");
    }
    Sds sds = Sds.of(to, core.now(), List.of(new Payload.Text(text)));
    return Packed.of(
        SdsSignalling.of(sds).encode(),
        List.of(DataPayload.encode(sds.payloads())),
        urgency,
        false);
  }

  private static FolderTree withFolders(FolderTree given, List<String> wanted, Instant now) {
    FolderTree tree = given;
    for (String folder : wanted) {
      if (folder.isBlank()) {
        throw new StoreRefusal(
            StoreRefusal.Reason.INVALID_REQUEST, "an object's folder cannot be blank");
      }
      if (named(tree, folder).isEmpty()) {
        tree = tree.create(UUID.randomUUID().toString(), Folder.ROOT, folder, now);
      }
    }
    return tree;
  }

  private static Optional<Folder> named(FolderTree tree, String idOrName) {
    return tree.find(idOrName).or(() -> tree.named(Folder.ROOT, idOrName));
  }
}
