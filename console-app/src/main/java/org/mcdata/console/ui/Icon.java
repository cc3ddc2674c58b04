package org.mcdata.console.ui;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The icons, by what they mean. */
public enum Icon {
  TALK(MaterialDesignM.MESSAGE_TEXT_OUTLINE),
  ALARMS(MaterialDesignA.ALARM_LIGHT_OUTLINE),
  LIVE(MaterialDesignA.ACCESS_POINT),
  ARCHIVE(MaterialDesignA.ARCHIVE_OUTLINE),
  ADMIN(MaterialDesignC.COG_OUTLINE),
  OWN_WINDOW(MaterialDesignD.DOCK_WINDOW),
  HEALTH(MaterialDesignH.HEART_PULSE),
  FOLDER(MaterialDesignF.FOLDER_OUTLINE),
  FLAG(MaterialDesignF.FLAG),
  HOLD(MaterialDesignL.LOCK_OUTLINE),
  PLAY(MaterialDesignP.PLAY),
  EARLIER(MaterialDesignC.CHEVRON_LEFT),
  EXTENSION(MaterialDesignT.TIMER_SAND),
  FILE(MaterialDesignF.FILE_OUTLINE),
  PICTURE(MaterialDesignI.IMAGE_OUTLINE),
  ATTACHMENT(MaterialDesignP.PAPERCLIP),
  DOWNLOAD(MaterialDesignD.DOWNLOAD),
  EMERGENCY(MaterialDesignA.ALERT),
  PERIL(MaterialDesignA.ALERT_RHOMBUS),
  SEARCH(MaterialDesignM.MAGNIFY),
  MENU(MaterialDesignM.MENU),
  KEYS(MaterialDesignK.KEYBOARD_OUTLINE),
  GROUP(MaterialDesignA.ACCOUNT_MULTIPLE),
  USER(MaterialDesignA.ACCOUNT),
  UNITS(MaterialDesignC.CLIPBOARD_LIST_OUTLINE),
  STATUS(MaterialDesignL.LIST_STATUS),
  ALIAS(MaterialDesignB.BADGE_ACCOUNT_HORIZONTAL_OUTLINE),
  TEMPORARY(MaterialDesignA.ACCOUNT_CLOCK),
  ACTION(MaterialDesignC.CHEVRON_RIGHT),
  THREAD(MaterialDesignC.COMMENT_MULTIPLE_OUTLINE),
  TEMPLATE(MaterialDesignC.CARD_TEXT_OUTLINE),
  REPLY(MaterialDesignA.ARROW_LEFT_TOP),
  CLOSE(MaterialDesignC.CLOSE),
  DOWN(MaterialDesignA.ARROW_DOWN),
  WAITING(MaterialDesignC.CLOCK_OUTLINE),
  SENT(MaterialDesignA.ARROW_RIGHT),
  DELIVERED(MaterialDesignC.CHECK),
  READ(MaterialDesignC.CHECK_ALL),
  EXPIRED(MaterialDesignC.CLOCK_REMOVE_OUTLINE),
  REFUSED(MaterialDesignC.CANCEL),
  PRESENT(MaterialDesignC.CIRCLE),
  HALF_PRESENT(MaterialDesignC.CIRCLE_HALF_FULL),
  ABSENT(MaterialDesignC.CIRCLE_OUTLINE),
  UNKNOWN(MaterialDesignH.HELP_CIRCLE_OUTLINE),
  OFF_NETWORK(MaterialDesignA.ACCESS_POINT_NETWORK),
  LINK_DOWN(MaterialDesignL.LAN_DISCONNECT),
  UNPROTECTED(MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE),
  DISK(MaterialDesignH.HARDDISK),
  SILENT(MaterialDesignV.VOLUME_OFF),
  HYPERLINK(MaterialDesignL.LINK_VARIANT),
  LOCATION(MaterialDesignM.MAP_MARKER),
  MAP(MaterialDesignM.MAP_OUTLINE),
  ZONE(MaterialDesignM.MAP_MARKER_RADIUS_OUTLINE),
  DATA(MaterialDesignC.CODE_BRACES),
  TRAINING(MaterialDesignH.HUMAN_MALE_BOARD),
  HOST(MaterialDesignM.MONITOR),
  JOIN(MaterialDesignL.LAN_CONNECT);

  @SuppressWarnings("ImmutableEnumChecker") // Each is an enum constant itself.
  private final Ikon glyph;

  Icon(Ikon glyph) {
    this.glyph = glyph;
  }

  public Node node() {
    return new FontIcon(glyph);
  }
}
