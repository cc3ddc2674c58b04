package org.mcdata.console.files;

import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.KeptFile.Stage;
import org.mcdata.store.console.StoredMessage;

/** What can be done with a file. Each has an action of that ID, and its key. */
enum Verb {
  DOWNLOAD("downloadFile", "F3"),
  RETRY("retryFile", "F3"),
  DEFER("deferFile", "F4"),
  REJECT("rejectFile", "F5"),
  CANCEL("cancelFile", "F6"),
  OPEN("openFile", "Shortcut+O"),
  SAVE("saveFile", "Shortcut+S"),
  WITHDRAW("withdrawFile", "F7");

  final String id;
  final String key;

  Verb(String id, String key) {
    this.id = id;
    this.key = key;
  }

  boolean appliesTo(StoredMessage message) {
    KeptFile file = message.file();
    if (file == null) {
      return false;
    }
    Stage stage = file.stage();
    boolean moving = FileWords.isMoving(message);
    boolean refused = message.refusal() != null;
    return switch (this) {
      case DOWNLOAD ->
          stage == Stage.IN_STORE || (Stage.undecided().contains(stage) && stage != Stage.STOPPED);
      case RETRY -> stage == Stage.STOPPED || refused;
      case DEFER -> stage == Stage.OFFERED && !file.offer().mandatory();
      case REJECT -> Stage.undecided().contains(stage);
      case CANCEL -> moving;
      case OPEN -> !moving && message.hasFileHere();
      case SAVE -> (!message.isOutgoing() || message.fromStore()) && stage == Stage.HERE;
      case WITHDRAW ->
          message.isOutgoing()
              && !message.fromStore()
              && stage == Stage.HERE
              && !moving
              && !refused;
    };
  }
}
