package dev.l10ngen.processor.emit.stencil.value;

/**
 * Tests for white space and line breaks as the character sets of Apple's Foundation define them.
 */
public final class FoundationWhitespace {
  private FoundationWhitespace() {}

  public static boolean isLineBreak(char c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  public static boolean isSpace(char c) {
    return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  public static boolean isSpaceOrLineBreak(char c) {
    return isLineBreak(c) || isSpace(c);
  }
}
