package org.mcdata.console.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcdata.console.files.PathForm;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;

/** The sheets in which the map's files are added and removed. */
final class FileSheets {
  private final Layers layers;
  private final MapModel model;
  private final Frame frame;

  FileSheets(Layers layers, MapModel model, Frame frame) {
    this.layers = layers;
    this.model = model;
    this.frame = frame;
  }

  void open() {
    if (layers.files().isEmpty()) {
      askForFile();
      return;
    }
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice(Icon.FOLDER, Words.of("map.files.add"), "", this::askForFile));
    for (Path file : layers.files()) {
      choices.add(
          new Choice(
              Icon.CLOSE,
              Words.of("map.files.remove", String.valueOf(file.getFileName())),
              Words.shorten(String.valueOf(file.getParent()), 40),
              () -> layers.remove(file)));
    }
    frame.sheets().pick(Words.of("action.mapFiles"), choices);
  }

  private void show(Layer layer) {
    model.look(
        view -> view.around(layer.extent(), Viewport.STREET_ZOOM).atLeast(layer.firstZoom()));
  }

  private void askForFile() {
    frame
        .sheets()
        .open(
            Words.of("path.map.title"),
            new PathForm(
                "map",
                frame.sheets(),
                (chooser, window) -> Stream.ofNullable(chooser.showOpenDialog(window)).toList(),
                paths -> layers.add(paths.get(0)).thenAccept(this::show)));
  }
}
