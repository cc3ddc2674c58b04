package org.mcdata.engine.client.files;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.media.Engagement;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.MediaTypes;

/** The call that offers a file over MSRP. It rings until the program decides. */
final class Invitation extends Engagement {
  /** Takes the file, and hears if the call ends. */
  interface Taker extends Incoming {
    void ended(Call.End end);
  }

  private final Consumer<Invitation> taken;
  private @Nullable Taker taker;
  private boolean begun;

  /** The consumer hears when it no longer rings. */
  Invitation(Engagements all, Call call, ReceivedSds offer, Consumer<Invitation> taken) {
    super(all, call, offer.sds().messageId(), offer.replyTarget());
    this.taken = taken;
  }

  void accept(Taker target) {
    taker = target;
    taken.accept(this);
    call.accept(SipResponse.OK);
  }

  void refuse(SipResponse answer) {
    call.refuse(answer);
    giveUp();
  }

  void giveUp() {
    taken.accept(this);
    hangUp(Reason.NONE);
  }

  @Override
  public Incoming receive(String contentType, long size) {
    if (MediaTypes.essence(contentType).equals(MediaTypes.SIGNALLING)) {
      return Incoming.discarding();
    }
    if (taker == null || begun) {
      throw new Refused(Refusal.NOT_PERMITTED);
    }
    begun = true;
    return taker;
  }

  @Override
  protected void onEnded(Call.End end) {
    taken.accept(this);
    Optional.ofNullable(taker).ifPresent(target -> target.ended(end));
  }
}
