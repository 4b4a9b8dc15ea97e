package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.core.naming.SwiftGenIdentifiers;
import dev.l10ngen.core.naming.TargetLanguage;
import java.util.Locale;
import java.util.Set;

/**
 * Implements the Stencil filters that create Swift identifiers as SwiftGen does. Unlike the names
 * that L10nGen itself assigns, the result can be empty.
 */
final class SwiftIdentifierFilters {
  private static final Set<String> KEYWORDS_UNKNOWN_TO_SWIFTGEN =
      Set.of("AnyObject", "async", "await", "precedencegroup");
  private static final Set<String> EXTRA_RESERVED_WORDS =
      Set.of(
          ("_ #available #colorLiteral #column #else #elseif #endif #file #fileLiteral #function"
                  + " #if #imageLiteral #line #selector #sourceLocation")
              .split(" "));

  private SwiftIdentifierFilters() {}

  static String escapeKeyword(String name) {
    if (EXTRA_RESERVED_WORDS.contains(name)) {
      return "`" + name + "`";
    }
    return KEYWORDS_UNKNOWN_TO_SWIFTGEN.contains(name) ? name : TargetLanguage.SWIFT.escape(name);
  }

  /**
   * Converts the text to a Swift identifier. The mode "valid" only replaces invalid characters with
   * underscores, "normal" also capitalizes each word, and "pretty" also joins the words in camel
   * case.
   */
  static String toIdentifier(String text, String mode) {
    StringBuilder name = new StringBuilder(text.length());
    boolean capitalize = !mode.equals("valid");
    boolean atWordStart = true;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean isValid = SwiftGenIdentifiers.isIdentifierPart(c);
      if (isValid && atWordStart && capitalize) {
        name.append(Character.toString(c).toUpperCase(Locale.ROOT));
      } else {
        name.appendCodePoint(isValid ? c : '_');
      }
      atWordStart = !isValid;
    }
    String result =
        mode.equals("pretty") ? LetterCaseFilters.toCamelCase(name.toString()) : name.toString();
    return result.isEmpty() || SwiftGenIdentifiers.isIdentifierStart(result.codePointAt(0))
        ? result
        : "_" + result;
  }
}
