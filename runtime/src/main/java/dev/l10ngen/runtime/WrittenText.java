package dev.l10ngen.runtime;

/**
 * A bundle's text as its file has it, for a key whose lookups differ from its accessor, or that has
 * no accessor.
 */
final class WrittenText {
  private static final int MAX_ARGUMENTS = 1000;

  final String source;

  /**
   * The index of the text that is compiled from the source, or -1 if the source is not a usable
   * pattern.
   */
  final int index;

  final int argumentCount;

  WrittenText(TableCursor in) {
    source = in.readString();
    index = in.readVarInt() - 1;
    argumentCount = in.readVarInt();
    if (argumentCount > MAX_ARGUMENTS) {
      throw in.malformedException();
    }
  }
}
