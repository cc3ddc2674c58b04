package org.mcdata.console.map;

import javafx.scene.paint.Color;
import org.mcdata.console.map.Overlay.Kind;
import org.mcdata.engine.model.Urgency;

/** The map's colours in one theme. The ground is kept dull, so that only an alarm is bright. */
record Palette(
    boolean dark,
    Color ground,
    Color text,
    Color muted,
    Color accent,
    Color available,
    Color cluster) {
  static final Palette DARK =
      new Palette(
          true,
          rgb(0x1a1d21),
          rgb(0xdde1e6),
          rgb(0x939ca7),
          rgb(0x7db3ee),
          rgb(0x6fbf8a),
          rgb(0x3f4e60));
  static final Palette LIGHT =
      new Palette(
          false,
          rgb(0xeceef0),
          rgb(0x1f2328),
          rgb(0x5c6570),
          rgb(0x215a9a),
          rgb(0x1d7038),
          rgb(0xbccadb));

  /** As in the style sheet. */
  static Color urgent(Urgency urgency, boolean lit) {
    return urgency == Urgency.EMERGENCY
        ? rgb(lit ? 0xf5222d : 0xd01820)
        : rgb(lit ? 0xffc53d : 0xe09a00);
  }

  static Color onUrgent(Urgency urgency) {
    return urgency == Urgency.EMERGENCY ? Color.WHITE : rgb(0x1a1300);
  }

  Color of(Kind kind) {
    return switch (kind) {
      case LAND, PLACE -> rgb(dark ? 0x202429 : 0xe4e6e8);
      case GREEN -> rgb(dark ? 0x1f2c25 : 0xd5e4d4);
      case WATER, RIVER -> rgb(dark ? 0x1b2c3d : 0xc2d7e8);
      case BUILDING -> rgb(dark ? 0x2c3138 : 0xd2d5d9);
      case ROAD -> rgb(dark ? 0x383e46 : 0xffffff);
      case MAIN_ROAD -> rgb(dark ? 0x4a525c : 0xffffff);
      case RAIL -> rgb(dark ? 0x5d6570 : 0x9aa1aa);
      case OTHER -> rgb(dark ? 0x5b82ad : 0x6d93bd);
    };
  }

  private static Color rgb(int value) {
    return Color.rgb(value >> 16, value >> 8 & 0xff, value & 0xff);
  }
}
