package org.mcdata.engine.client.media;

import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;

/** A call that sends one thing, a large message or a file, and ends. */
public final class OneWay extends Engagement {
  /** What is sent. */
  public interface Load {
    CompletableFuture<SipResponse> send(Call call);

    long remaining();

    /** The server has no capacity for it yet. */
    void queued();
  }

  private final Load load;
  private final CompletableFuture<SipResponse> answer = new CompletableFuture<>();

  private OneWay(Engagements all, Call call, Sds sds, Load load) {
    super(all, call, sds.messageId(), sds.to());
    this.load = load;
  }

  /** Gives the answer as a MESSAGE would get it. Completing that first gives the call up. */
  public static CompletableFuture<SipResponse> run(Engagements all, Call call, Sds sds, Load load) {
    OneWay sending = new OneWay(all, call, sds, load);
    sending.engage();
    sending.answer.whenComplete((answer, failure) -> sending.hangUp(reasonFor(answer)));
    return sending.answer;
  }

  @Override
  public void progressed(SipResponse provisional) {
    if (provisional.status() == SipResponse.QUEUED.status()) {
      load.queued();
    }
  }

  @Override
  public void connected() {
    load.send(call)
        .whenComplete(
            (response, failure) -> {
              if (failure == null) {
                answer.complete(response);
              } else {
                answer.completeExceptionally(failure);
              }
            });
  }

  @Override
  protected OptionalLong remaining() {
    return OptionalLong.of(load.remaining());
  }

  @Override
  protected void onEnded(Call.End end) {
    if (!end.refusal().isSuccess()) {
      answer.complete(end.refusal());
    } else {
      answer.complete(
          end.isBreak()
              ? MsrpSession.CUT_SHORT
              : SipResponse.of(Refusal.RELEASED).with(end.reason().toHeaders()));
    }
  }

  /**
   * Only a failure that will be tried again is called one, so that recipients know whether to wait.
   */
  private static Reason reasonFor(@Nullable SipResponse answer) {
    if (answer != null && answer.isSuccess()) {
      return Reason.SUCCEEDED;
    }
    return answer != null && answer.isTemporary()
        ? Reason.FAILED
        : Reason.saying("cancelled by its sender");
  }
}
