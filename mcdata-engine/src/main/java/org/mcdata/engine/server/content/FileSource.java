package org.mcdata.engine.server.content;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.server.routing.ApiCall;

/** Where an upload that only names its file gets it. */
public interface FileSource {
  /** Fails with an {@link HttpRefusal} unless this user could fetch it. */
  CompletableFuture<FileStore.StoredFile> reach(ApiCall call, String url);
}
