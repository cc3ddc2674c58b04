package org.mcdata.engine.wire.nms;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;

/** The bodies of the store's answers. */
public final class Answers {
  private Answers() {}

  /** For one object. */
  public record OneObject(StoredObject object, @JsonProperty("resourceURL") String resourceUrl) {}

  /** A {@link Page}, with no cursor on the last. */
  public record ObjectList(List<StoredObject> object, @Nullable String cursor, int total) {
    public static ObjectList of(Page page) {
      return new ObjectList(page.objects(), page.hasMore() ? page.cursor() : null, page.total());
    }

    public Page toPage() {
      return new Page(object, requireNonNullElse(cursor, ""), total);
    }
  }

  /** For a search. */
  public record Found(ObjectList objectList) {}

  /** For a synchronisation. */
  public record Changed(Changes changes) {}

  /** The IDs of what a request changed or made. */
  public record Done(List<String> ids) {}

  /** For a folder that was made, moved or copied. */
  public record OneFolder(Folder folder, @JsonProperty("resourceURL") String resourceUrl) {}

  /** Each folder comes before those below it. */
  public record FolderList(List<Folder> folders) {}

  /** A folder, those directly below it, and the first page of its objects. */
  public record FolderContent(Folder folder, List<Folder> subFolders, ObjectList objectList) {}

  /** By object ID. */
  public record Receipts(Map<String, List<Receipt>> receipts) {}

  /** Oldest first. */
  public record HoldList(List<Hold> holds) {}
}
