package dev.l10ngen.core.format.android;

import dev.l10ngen.core.check.DoubledEscapeCheck;
import dev.l10ngen.core.check.TextQueries;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the mistakes in a resource that leave it readable, and that only aapt2's rules make. */
final class AndroidMistakeFinder {
  private static final String QUOTATION_MARKS = "\"“”„«»「」『』";
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  private AndroidMistakeFinder() {}

  /** Finds a misspelled element in a plural. */
  static Optional<Finding> findInElements(String key, AndroidResource resource) {
    if (resource.type() != AndroidResource.Type.PLURALS
        || resource.dialect() == ResourceDialect.MOKO) {
      return Optional.empty();
    }
    if (resource.element().name().equals(AndroidResourceProblems.MISSPELLED_PLURALS)) {
      return Optional.of(AndroidResourceProblems.PLURAL_ELEMENT.at(resource.position(), key));
    }
    return resource.element().children().stream()
        .filter(it -> !it.name().equals("item") && it.attribute("quantity").isPresent())
        .findFirst()
        .map(it -> AndroidResourceProblems.UNKNOWN_ITEM_ELEMENT.at(it.position(), key, it.name()));
  }

  /** Finds a translation that shows an escape, or loses the quotation marks that its base shows. */
  static Optional<Finding> findInTranslation(
      String key, ResourceValue.TextValue value, TableEntry base) {
    boolean hasBackslash =
        value.syntaxErrors().contains(ResourceValue.SyntaxError.ESCAPED_BACKSLASH);
    boolean dropsQuote = value.syntaxErrors().contains(ResourceValue.SyntaxError.UNESCAPED_QUOTE);
    if (!hasBackslash && !dropsQuote) {
      return Optional.empty();
    }
    SourceText text = value.displayText();
    String baseText = TextQueries.joinSourceTexts(base.text());
    Optional<Finding> doubled =
        hasBackslash ? DoubledEscapeCheck.find(key, text, baseText) : Optional.empty();
    if (doubled.isPresent() || !dropsQuote || !showsQuotes(baseText)) {
      return doubled;
    }
    // In \\", the first backslash escapes the second, and the quotation mark is left bare.
    if (hasBackslash && baseText.indexOf('\\') < 0) {
      Position backslash = text.positionOfChar(text.text().indexOf('\\'));
      return Optional.of(AndroidResourceProblems.BACKSLASH_FOR_QUOTE.at(backslash, key));
    }
    return showsQuotes(text.text())
        ? Optional.empty()
        : Optional.of(AndroidResourceProblems.VANISHING_QUOTES.at(text.position(), key));
  }

  private static boolean showsQuotes(String text) {
    return TAG.matcher(text).replaceAll("").chars().anyMatch(c -> QUOTATION_MARKS.indexOf(c) >= 0);
  }
}
