package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.server.ServerAddress;

/** Files between the console and radios, over loopback. */
class FilesWindowTest extends InWindow {
  @TempDir Path documents;
  private LocalServer server;
  private Radio engine;

  @BeforeEach
  void start() {
    server = startServer(ServerAddress.anyLoopbackPorts());
    engine = closing(new Radio(server.url(), "engine"));
  }

  @Test
  void aPictureBecomesAThumbnailAndAProgramWaitsToBeAskedForAndWarnedOf() throws IOException {
    signIn(server.url());
    shows("#conversationSummary", "2 of 3 affiliated");
    Path photo = documents.resolve("door.jpg");
    ImageIO.write(new BufferedImage(1200, 800, BufferedImage.TYPE_INT_RGB), "jpeg", photo.toFile());
    engine.client.files().send(engine.offer(OPERATIONS, photo), photo);
    shows(".file", "door.jpg");
    double height =
        fromScreen(
            () -> {
              stage.getScene().getRoot().applyCss();
              stage.getScene().getRoot().layout();
              return nodes(".message").get(0).getLayoutBounds().getHeight();
            });
    eventually(() -> assertThat(nodes("#thumbnail")).hasSize(1));
    shows(".file", "Downloaded");
    eventually(
        () -> assertThat(nodes(".message").get(0).getLayoutBounds().getHeight()).isEqualTo(height));

    Path program = Files.write(documents.resolve("plan.pdf.exe"), new byte[1_500_000]);
    engine.client.files().send(engine.offer(OPERATIONS, program), program);
    shows(".file", "Offered to you");
    robot.push(CONTROL, KeyCode.UP).push(KeyCode.F4);
    shows(".file", "Left for later");
    robot.push(KeyCode.ESCAPE).push(CONTROL, SHIFT, KeyCode.F);
    shows("#choices", "Engine 12: plan.pdf.exe");
    robot.push(KeyCode.ENTER).push(KeyCode.F3);
    eventually(() -> assertThat(nodes("#saveFile")).hasSize(1));

    robot.push(CONTROL, KeyCode.S);
    shows("#path", "plan.pdf.exe");
    Path copy = documents.resolve("copy.bin");
    send(copy.toString());
    shows("#notice", "Saved as");
    assertThat(copy).hasSameBinaryContentAs(program);
    robot.push(CONTROL, KeyCode.O);
    shows("#question", "can run a program");
    assertThat(handedOver).isEmpty();
    robot.push(KeyCode.ALT, KeyCode.Y);
    soon(() -> assertThat(handedOver).hasSize(1));
  }

  @Test
  void aRefusedFileLeavesTheBannerOnceItIsSentAgain() throws IOException {
    engine.client.leave(OPERATIONS.id()).join();
    Path plan = Files.writeString(documents.resolve("plan.txt"), "Hydrant 9");
    signIn(server.url());
    shows("#conversationSummary", "1 of 3 affiliated");
    robot.push(CONTROL, KeyCode.F);
    send(plan.toString());
    shows("#attachments", "plan.txt");
    robot.push(KeyCode.ENTER);
    shows("#refusedBanner", "To Operations");

    engine.client.affiliate(OPERATIONS.id()).join();
    robot.push(CONTROL, KeyCode.UP).push(KeyCode.F3);
    soon(() -> assertThat(engine.received).hasSize(1));
    eventually(() -> assertThat(nodes("#refusedBanner")).isEmpty());
  }

  @Test
  void aFileFromTheConsoleIsCountedAsItIsDownloaded() throws IOException {
    closing(new Radio(server.url(), "medic"));
    Path plan = Files.writeString(documents.resolve("plan.txt"), "Hydrant 9\n".repeat(5_000));
    signIn(server.url());
    shows("#conversationSummary", "3 of 3 affiliated");
    robot.push(CONTROL, KeyCode.F);
    send(plan + ".missing");
    shows(".question .problem", "cannot be read");
    onScreen(() -> ((TextInputControl) stage.getScene().getFocusOwner()).clear());
    send(plan.toString());
    eventually(() -> assertThat(nodes("#path")).isEmpty());
    shows("#attachments", "plan.txt (50 kB)");
    send("The hydrants\nof sector 2");
    shows(".message .state", "downloaded 0/2");

    soon(() -> assertThat(engine.received).hasSize(1));
    ReceivedSds offer = engine.received.get(0);
    assertThat(offer.sds().file().orElseThrow().description())
        .matches("The hydrants\\sof sector 2");
    Path fetched = documents.resolve("fetched.txt");
    engine.client.files().download(offer, fetched);
    shows(".message .state", "downloaded 1/2");
    assertThat(fetched).hasSameBinaryContentAs(plan);
    robot.push(CONTROL, KeyCode.D);
    eventually(
        () ->
            assertThat(texts("#people .person"))
                .filteredOn(text -> text.matches("\\w+ \\d+"))
                .containsExactly("Medic 7", "Engine 12"));

    robot.push(KeyCode.F7).push(KeyCode.ALT, KeyCode.Y);
    shows(".file", "Withdrawn");
  }
}
