package org.mcdata.engine.server.nms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.SearchText;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;

class SearchTest extends StoreTest {
  private static final List<String> SAID =
      List.of(
          "Hydrant 7 is DRY",
          "Évacuez la Straße",
          "東京駅で火災が発生",
          "ALPHA-21 to KX41",
          "=1+1 \"AND\" (x*",
          "abcd bcde",
          "Пожар 🔥");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dry hydr       | 0
      "hydrant 7"    | 0
      drant          | 0
      EVACUEZ        | 1
      strasse        | 1
      火災           | 2
      駅             | 2
      東京駅で火     | 2
      pha-2          | 3
      x41            | 3
      ＫＸ４１       | 3
      =              | 4
      and (          | 4
      ПОЖ            | 6
      🔥             | 6
      abcde          |
      dry OR kx41    |
      text:*~ \\     |
      """)
  void findsPartsOfWordsWhateverTheirCaseAccentsOrScript(String search, Integer found) {
    say(room.radio("control"), toUser("medic"), SAID.toArray(String[]::new));

    assertThat(own("medic").texts(Criteria.ANY.saying(search)))
        .isEqualTo(Stream.ofNullable(found).map(SAID::get).toList());
  }

  @Property(tries = 60, seed = "5")
  void anyTextIsASearchAndFindsAMessageThatHoldsIt(
      @ForAll @StringLength(max = 40) String before,
      @ForAll @StringLength(min = 1, max = 40) String search) {
    room = new Room();
    say(room.radio("engine"), toUser("medic"), before + search);

    assertThat(own("medic").texts(Criteria.ANY.saying(search))).hasSize(1);
    assertThat(SearchText.hits(before + search, search).isEmpty())
        .isEqualTo(SearchText.words(search).isEmpty());
  }

  @Test
  void hitsAreMarkedInTheTextAsItWasWritten() {
    String text = "Die Straße, café 12";

    assertThat(SearchText.hits(text, "STRAS cafe 2 ra"))
        .map(hit -> text.substring(hit.start(), hit.end()))
        .containsExactly("Straß", "café", "2");
  }

  @Test
  void filtersNarrowAndPagesNeitherSkipNorRepeat() {
    room = new Room(new TestSite().user("engine", "'displayName': 'Pump 12'"));
    Radio engine = room.radio("engine", "ops");
    Radio ladder = room.radio("ladder", "ops");
    IntStream.range(0, 7).forEach(n -> engine.send(Radio.text(toGroup("ops"), "same moment")));
    room.pass(Duration.ofMinutes(1));
    Instant later = room.now();
    say(ladder, toUser("engine"), "direct");
    ladder.send(Radio.text(toGroup("ops"), "danger").marked(Urgency.IMMINENT_PERIL));
    At account = own("ladder");

    assertThat(account.texts(Criteria.ANY.saying("pump12"))).hasSize(8);
    assertThat(account.texts(Criteria.ANY.with(id("engine")))).containsExactly("direct");
    assertThat(account.texts(Criteria.ANY.sentBy(Set.of(id("ladder"))).sentTo(Set.of(id("ops")))))
        .containsExactly("danger");
    assertThat(account.texts(Criteria.ANY.marked(Set.of(Urgency.IMMINENT_PERIL))))
        .containsExactly("danger");
    assertThat(account.texts(Criteria.ANY.between(later, Instant.MAX)))
        .containsExactly("direct", "danger");
    assertThat(account.texts(Criteria.ANY.between(Instant.MIN, later))).hasSize(7);
    assertThat(account.texts(Criteria.ANY.ofKinds(Set.of(StoredObject.Kind.FILE)))).isEmpty();
    assertThat(
            account
                .call(
                    "POST",
                    "/objects/operations/search",
                    "{\"selectionCriteria\": {\"searchCriteria\": {\"criterion\": [{\"type\": \"AllTextAttributes\", \"value\": \"dang\"}]}}}")
                .json())
        .contains("danger")
        .doesNotContain("direct");

    List<StoredObject> paged = new ArrayList<>();
    Selection selection = Selection.newest(Criteria.ANY, 2);
    for (Page page = account.page(selection); ; page = account.page(selection.after(page))) {
      page.objects().forEach(object -> paged.add(0, object));
      if (!page.hasMore()) {
        break;
      }
    }
    assertThat(paged).isEqualTo(account.find(Criteria.ANY)).hasSize(9);
  }

  @Test
  void theIndexCatchesUpAfterACrashAndIsBuiltAgainIfItIsDamagedOrLost(@TempDir Path folder)
      throws IOException {
    Path index = folder.resolve("first");
    room.storage().keepIndexIn(index);
    room.restart();
    say(room.radio("engine"), toUser("medic"), "saved", "deleted");
    room.pass(Duration.ofMinutes(1));
    own("medic").bulk("bulkDelete", null, own("medic").idOf("deleted"));
    say(room.radio("engine"), toUser("medic"), "unsaved");

    for (String fate : List.of("crashed", "damaged", "lost")) {
      Path left = Files.createDirectory(folder.resolve(fate));
      for (String name : fate.equals("lost") ? new String[0] : index.toFile().list()) {
        byte[] octets = Files.readAllBytes(index.resolve(name));
        if (fate.equals("damaged") && name.endsWith(".cfs")) {
          octets[octets.length / 2] ^= 1;
        }
        Files.write(left.resolve(name), octets);
      }
      room.storage().keepIndexIn(left);
      room.restart();

      assertThat(own("medic").texts()).as(fate).containsExactly("saved", "unsaved");
    }
  }

  @Test
  void messagesGoOnWhileTheIndexCannotBeWrittenAndAreFoundOnceItCan(@TempDir Path folder)
      throws IOException {
    Path inTheWay = Files.createFile(folder.resolve("index"));
    room.storage().keepIndexIn(inTheWay);
    room.restart();
    Radio medic = room.radio("medic");
    say(room.radio("engine"), toUser("medic"), "still delivered");

    assertThat(medic.texts()).containsExactly("still delivered");
    assertThat(own("medic").status("GET", "/folders/inbox", "")).isEqualTo(503);
    Files.delete(inTheWay);
    room.pass(Duration.ofSeconds(11));
    assertThat(own("medic").texts()).containsExactly("still delivered");
  }
}
