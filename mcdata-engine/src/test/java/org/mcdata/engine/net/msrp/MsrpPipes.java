package org.mcdata.engine.net.msrp;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.tls.Tls;

/** MSRP between a server and any number of radios, with the real codec and no sockets. */
public final class MsrpPipes {
  private final Scheduler scheduler;
  private final MsrpEndpoint server;

  public MsrpPipes(Scheduler scheduler) {
    this.scheduler = scheduler;
    server =
        new MsrpEndpoint(
            scheduler,
            Tls.OFF,
            address -> CompletableFuture.failedFuture(new IOException("radios do not listen")));
    server.listenOn(2855);
  }

  public MsrpEndpoint server() {
    return server;
  }

  /** While the supplier says so, what the server writes to this radio never leaves. */
  public MsrpEndpoint radio(BooleanSupplier stalled) {
    return new MsrpEndpoint(
        scheduler,
        Tls.OFF,
        address -> {
          EmbeddedChannel near = new EmbeddedChannel();
          EmbeddedChannel far = new EmbeddedChannel();
          join(near, far, () -> false);
          join(far, near, stalled);
          server.accept(far);
          return CompletableFuture.supplyAsync(() -> near, scheduler);
        });
  }

  private void join(EmbeddedChannel from, EmbeddedChannel to, BooleanSupplier stalled) {
    from.closeFuture().addListener(closed -> scheduler.execute(to::close));
    from.pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void write(
                  ChannelHandlerContext context, Object octets, ChannelPromise written) {
                if (stalled.getAsBoolean()) {
                  ReferenceCountUtil.release(octets);
                  return;
                }
                scheduler.execute(
                    () -> {
                      if (to.isOpen()) {
                        to.writeInbound(octets);
                      } else {
                        ReferenceCountUtil.release(octets);
                      }
                    });
                written.setSuccess();
              }
            });
  }
}
