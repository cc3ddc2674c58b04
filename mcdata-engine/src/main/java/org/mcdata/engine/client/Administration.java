package org.mcdata.engine.client;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteView;

/**
 * Configures the site while it runs, for a user with {@link Permission#CONFIGURE}. A call fails
 * with a {@link SiteRefusal} if the server refuses it, and with another {@link Problem} if the link
 * is down.
 */
public interface Administration {
  CompletableFuture<SiteView> site();

  /** In the order in which a form should have them. */
  CompletableFuture<List<Setting>> settings();

  /**
   * Completes once it is on disk and in force. A user whose password it changes is signed out
   * everywhere, even if that is this user.
   */
  CompletableFuture<List<Difference>> apply(SiteChange change);

  CompletableFuture<List<KnownDevice>> devices();

  CompletableFuture<KnownDevice> act(DeviceAction action);
}
