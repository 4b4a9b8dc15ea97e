package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.SwiftGenWords;
import java.util.Locale;
import java.util.Set;

/** Swift names as SwiftGen's filters make them. Unlike our own, one can be empty. */
final class Identifiers {
  private static final Set<String> UNKNOWN_TO_SWIFTGEN =
      Set.of("AnyObject", "async", "await", "precedencegroup");
  private static final Set<String> ALSO_RESERVED =
      Set.of(
          ("_ #available #colorLiteral #column #else #elseif #endif #file #fileLiteral #function"
                  + " #if #imageLiteral #line #selector #sourceLocation")
              .split(" "));

  private Identifiers() {}

  static String escaped(String name) {
    if (ALSO_RESERVED.contains(name)) {
      return "`" + name + "`";
    }
    return UNKNOWN_TO_SWIFTGEN.contains(name) ? name : Language.SWIFT.escape(name);
  }

  /** "valid" only replaces what Swift refuses, "normal" also capitalizes, "pretty" also joins. */
  static String of(String text, String mode) {
    StringBuilder name = new StringBuilder(text.length());
    boolean capitalizes = !mode.equals("valid");
    boolean atStart = true;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean fits = SwiftGenWords.continuesName(c);
      if (fits && atStart && capitalizes) {
        name.append(Character.toString(c).toUpperCase(Locale.ROOT));
      } else {
        name.appendCodePoint(fits ? c : '_');
      }
      atStart = !fits;
    }
    String result = mode.equals("pretty") ? LetterCase.camel(name.toString()) : name.toString();
    return result.isEmpty() || SwiftGenWords.startsName(result.codePointAt(0))
        ? result
        : "_" + result;
  }
}
