package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.core.naming.SwiftGenIdentifiers;
import dev.l10ngen.core.naming.TargetLanguage;
import java.util.Locale;
import java.util.Set;

/** Swift names as SwiftGen's filters make them. Unlike our own, one can be empty. */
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

  /** "valid" only replaces what Swift refuses, "normal" also capitalizes, "pretty" also joins. */
  static String toIdentifier(String text, String mode) {
    StringBuilder name = new StringBuilder(text.length());
    boolean capitalizes = !mode.equals("valid");
    boolean atStart = true;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean fits = SwiftGenIdentifiers.isIdentifierPart(c);
      if (fits && atStart && capitalizes) {
        name.append(Character.toString(c).toUpperCase(Locale.ROOT));
      } else {
        name.appendCodePoint(fits ? c : '_');
      }
      atStart = !fits;
    }
    String result =
        mode.equals("pretty") ? LetterCaseFilters.toCamelCase(name.toString()) : name.toString();
    return result.isEmpty() || SwiftGenIdentifiers.isIdentifierStart(result.codePointAt(0))
        ? result
        : "_" + result;
  }
}
