package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;

/**
 * Checks the number of values in a large document before it is parsed. The nodes of a document that
 * is far over the limit would fill the heap before the parser could count them.
 */
final class ValueCounter {
  private ValueCounter() {}

  /**
   * Counts the separators and opening brackets outside quotes, in JSON or in an OpenStep property
   * list.
   */
  static void checkSeparators(SourceFile file) throws InvalidInputException {
    String text = file.content();
    boolean quoted = false;
    int count = 1;
    int offset = text.length() > InputLimit.DOCUMENT_VALUES.max() ? 0 : text.length();
    while (offset < text.length()) {
      char c = text.charAt(offset);
      quoted ^= c == '"';
      if (!quoted && (c == ',' || c == ';' || c == '[' || c == '(' || c == '{')) {
        checkCount(++count, file, offset);
      }
      offset += c == '\\' ? 2 : 1;
    }
  }

  /** Counts the elements and comments of an XML file. */
  static void checkElements(SourceFile file) throws InvalidInputException {
    String text = file.content();
    int count = 0;
    int first = text.length() > InputLimit.DOCUMENT_VALUES.max() ? text.indexOf('<') : -1;
    for (int offset = first; offset >= 0; offset = text.indexOf('<', offset + 1)) {
      if (!text.startsWith("</", offset)) {
        checkCount(++count, file, offset);
      }
    }
  }

  private static void checkCount(int count, SourceFile file, int offset)
      throws InvalidInputException {
    if (count > InputLimit.DOCUMENT_VALUES.max()) {
      throw new InvalidInputException(
          InputLimit.DOCUMENT_VALUES.exceededAt(file.positionAt(offset)));
    }
  }
}
