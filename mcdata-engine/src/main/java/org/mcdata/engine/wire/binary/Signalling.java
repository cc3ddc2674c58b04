package org.mcdata.engine.wire.binary;

import java.util.List;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** A message that travels in a part of type {@code mcdata-signalling}. */
public sealed interface Signalling
    permits MessageSignalling,
        DispositionNotification,
        FdNetworkNotification,
        CommunicationRelease,
        FdTermination,
        DeferredList,
        DeferredList.Request {
  Bytes encode();

  default Part toPart() {
    return new Part(MediaTypes.SIGNALLING, encode());
  }

  static List<Signalling> allIn(Body body) {
    return body.all(MediaTypes.SIGNALLING).stream().map(Signalling::decode).toList();
  }

  /** Tells by the first octet alone, so that a request can be routed before it is decoded. */
  static boolean isIn(Body body, Class<? extends Signalling> kind) {
    for (Part part : body.parts()) {
      if (part.contentType().equals(MediaTypes.SIGNALLING)
          && !part.content().isEmpty()
          && kind.equals(kindOf(part.content().asBuffer().get()))) {
        return true;
      }
    }
    return false;
  }

  /** The same for the first such part. Gives this interface itself if there is no telling. */
  static Class<? extends Signalling> kindIn(Body body) {
    for (Part part : body.parts()) {
      if (part.contentType().equals(MediaTypes.SIGNALLING)) {
        return part.content().isEmpty()
            ? Signalling.class
            : kindOf(part.content().asBuffer().get());
      }
    }
    return Signalling.class;
  }

  static Signalling decode(Bytes bytes) {
    OctetReader in = new OctetReader(bytes);
    int type = in.octet();
    return switch (type) {
      case SdsSignalling.TYPE -> SdsSignalling.read(in);
      case FdSignalling.TYPE -> FdSignalling.read(in);
      case DispositionNotification.SDS_TYPE, DispositionNotification.FD_TYPE ->
          DispositionNotification.read(type, in);
      case FdNetworkNotification.TYPE -> FdNetworkNotification.read(in);
      case CommunicationRelease.TYPE -> CommunicationRelease.read(in);
      case DeferredList.Request.TYPE -> new DeferredList.Request();
      case DeferredList.TYPE -> DeferredList.read(in);
      case FdTermination.TYPE -> FdTermination.read(in);
      default ->
          throw new MalformedException(
              "signalling message type %02X is not supported".formatted(type));
    };
  }

  private static Class<? extends Signalling> kindOf(int type) {
    return switch (type) {
      case SdsSignalling.TYPE -> SdsSignalling.class;
      case FdSignalling.TYPE -> FdSignalling.class;
      case DispositionNotification.SDS_TYPE, DispositionNotification.FD_TYPE ->
          DispositionNotification.class;
      case DeferredList.Request.TYPE -> DeferredList.Request.class;
      case DeferredList.TYPE -> DeferredList.class;
      case FdNetworkNotification.TYPE -> FdNetworkNotification.class;
      case FdTermination.TYPE -> FdTermination.class;
      default -> Signalling.class;
    };
  }
}
