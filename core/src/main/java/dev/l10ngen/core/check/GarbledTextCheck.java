package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports text that was decoded with the wrong encoding, such as "Ã³" for "ó". */
final class GarbledTextCheck implements TableCheck {
  private static final Problem GARBLED =
      new Problem(
          Rule.GARBLED_TEXT,
          "\"{0}\" has \"{1}\", which is caused by a wrong encoding",
          "Type the text again, or export it again as UTF-8.");

  /** Matches a UTF-8 continuation byte that was decoded as ISO-8859-1 or windows-1252. */
  private static final String CONTINUATION_BYTE = "[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

  // Valid text can contain one such pair of characters, as in "Gruß“" and "MAÇÃ…", so most
  // alternatives require more evidence. "T" is short for a continuation byte.
  private static final Pattern MOJIBAKE =
      Pattern.compile(
          String.join(
                  "|",
                  "\\uFFFD|ï¿½|â[€„†]T|ðŸTT",
                  "(?<!\\p{Lu})[ÃÂ]T|Ã[\\x80-\\x9F\\xA1-\\xAA\\xAC-\\xBA\\xBC-\\xBF]",
                  "(?<=\\p{Ll})[ÄÅ]T",
                  "(?:[Î-Ñ×-Û]T){2}|(?:[à-í]TT){2}",
                  // This alternative matches UTF-8 that was decoded as Mac OS Roman.
                  "‚Ä[ôúùòîì¶¢]|(?<=\\p{L})√[©®†°¢§∂º≥∫±ß™´≠•∏ü]")
              .replace("T", CONTINUATION_BYTE));

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    List<Finding> findings = new ArrayList<>();
    Matcher matcher = MOJIBAKE.matcher("");
    for (EntryComparison comparison : tableComparison.comparisons()) {
      if (comparison.entry().isPlain() && !mayBeGarbled(comparison.entry().displayText())) {
        continue;
      }
      for (SourceText source : TextQueries.sourceTexts(comparison.entry().text())) {
        if (mayBeGarbled(source.text()) && matcher.reset(source.text()).find()) {
          findings.add(
              comparison.createFinding(
                  GARBLED, source.positionOfChar(matcher.start()), matcher.group()));
          break;
        }
      }
    }
    return findings.stream();
  }

  /** Returns false if {@link #MOJIBAKE} cannot match. This test is much faster than the pattern. */
  private static boolean mayBeGarbled(String text) {
    char previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean followsLeadByte =
          previous >= 'Â' && previous <= 'ð' && c >= 0x80 && (c < 'À' || c > 'ÿ');
      if (followsLeadByte || c == '\uFFFD' || c == '√') {
        return true;
      }
      previous = c;
    }
    return text.contains("‚Ä");
  }
}
