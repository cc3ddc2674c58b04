package org.mcdata.console.ui;

import javafx.scene.input.KeyCodeCombination;

/** Key combinations as they are printed on a keyboard. */
final class Keys {
  private Keys() {}

  static String describe(KeyCodeCombination combination) {
    String text = combination.getDisplayText();
    String modifiers =
        text.substring(0, text.lastIndexOf('+') + 1).replace("Shift+Ctrl+", "Ctrl+Shift+");
    return switch (combination.getCode()) {
      case ENTER, ESCAPE, PAGE_UP, PAGE_DOWN -> modifiers + Words.of("key", combination.getCode());
      default -> modifiers + text.substring(text.lastIndexOf('+') + 1);
    };
  }
}
