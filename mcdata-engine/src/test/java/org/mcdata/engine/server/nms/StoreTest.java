package org.mcdata.engine.server.nms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.time.Duration;
import java.util.List;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.nms.Requests;
import org.mcdata.engine.wire.nms.Search;

/** The words in which the tests of the message store are told. */
abstract class StoreTest {
  static final String RECORD = "mcdata";

  Room room = new Room();

  /** A user at an account. */
  final class At {
    private final String user;
    private final String account;

    At(String user, String account) {
      this.user = user;
      this.account = account;
    }

    WebCall call(String method, String path, Object body) {
      return room.call(
          new WebCall(method, NmsPaths.account(id(account)) + path)
              .bearing(room.tokenOf(user))
              .carrying(body));
    }

    int status(String method, String path, Object body) {
      WebCall call = call(method, path, body);
      return Math.max(call.status, call.transfer.status);
    }

    Page page(Selection selection) {
      return call("POST", "/objects/operations/search", Search.of(selection))
          .as(Answers.Found.class)
          .objectList()
          .toPage();
    }

    List<StoredObject> find(Criteria criteria) {
      return page(Selection.oldest(criteria, Selection.MAX_PAGE)).objects();
    }

    List<String> texts(Criteria criteria) {
      return find(criteria).stream().map(object -> object.content().text()).toList();
    }

    List<String> texts() {
      return texts(Criteria.ANY);
    }

    String idOf(String text) {
      return find(Criteria.ANY.saying(text)).get(0).id();
    }

    List<String> bulk(String operation, String folder, String... objects) {
      return call(
              "POST",
              "/objects/operations/" + operation,
              new Requests.Bulk(List.of(objects), folder, null, null))
          .as(Answers.Done.class)
          .ids();
    }

    Folder newFolder(String parent, String name) {
      WebCall call = call("POST", "/folders", new Requests.Placing(null, null, parent, name));
      assertThat(call.status).as(call.json()).isEqualTo(201);
      return Json.read(call.json(), Answers.OneFolder.class).folder();
    }

    Changes changes(String cursor, Criteria filter) {
      return call("POST", "/objects/operations/search", Search.since(cursor, filter))
          .as(Answers.Changed.class)
          .changes();
    }

    /** Each as its recipient's name and state. */
    List<String> receipts(String object) {
      return call("POST", "/objects/operations/receipts", Requests.Bulk.of(List.of(object)))
          .as(Answers.Receipts.class)
          .receipts()
          .get(object)
          .stream()
          .map(receipt -> receipt.recipient().name() + ' ' + receipt.state())
          .toList();
    }
  }

  At own(String user) {
    return new At(user, user);
  }

  void say(Radio radio, Target to, String... texts) {
    for (String text : texts) {
      assertThat(radio.send(Radio.text(to, text)).status()).isEqualTo(202);
      room.pass(Duration.ofMillis(20));
    }
  }
}
