package org.mcdata.engine.server.nms;

import java.util.function.UnaryOperator;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.server.messagestore.Shelves;

/** The accounts' folders, on the writer's thread. */
record Trees(Shelves shelves, Documents<FolderTree> store) {
  FolderTree of(Visit visit) {
    return store.get(visit.owner().uri()).orElseGet(() -> FolderTree.openedAt(visit.openedAt()));
  }

  FolderTree change(Visit visit, UnaryOperator<FolderTree> change) {
    FolderTree before = of(visit);
    FolderTree after = change.apply(before);
    if (!after.equals(before)) {
      store.put(visit.owner().uri(), after);
      shelves.noteFoldersChanged(visit.account());
    }
    return after;
  }
}
