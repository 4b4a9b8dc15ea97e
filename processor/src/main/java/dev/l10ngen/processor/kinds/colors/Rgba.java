package dev.l10ngen.processor.kinds.colors;

import java.util.HexFormat;

/** An sRGB colour, with components from 0 to 255. */
public record Rgba(int red, int green, int blue, int alpha) {
  /** Creates a colour from components between 0 and 1. Values outside that range are clamped. */
  public static Rgba ofFractions(double red, double green, double blue, double alpha) {
    return new Rgba(toComponent(red), toComponent(green), toComponent(blue), toComponent(alpha));
  }

  private static int toComponent(double fraction) {
    return (int) Math.round(Math.max(0, Math.min(1, fraction)) * 255);
  }

  public int argb() {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  /** Returns eight hexadecimal digits, as in {@code rrggbbaa}. */
  public String hex() {
    return HexFormat.of().toHexDigits(Integer.rotateLeft(argb(), 8));
  }
}
