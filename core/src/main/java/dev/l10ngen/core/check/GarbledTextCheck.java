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

/** Letters that went through a wrong encoding, such as "Ã³" for "ó". */
final class GarbledTextCheck implements TableCheck {
  private static final Problem GARBLED =
      new Problem(
          Rule.GARBLED_TEXT,
          "\"{0}\" has \"{1}\", which comes of a wrong encoding",
          "Type the text again, or export it again as UTF-8.");

  /** The later bytes of a UTF-8 character, as ISO-8859-1 and windows-1252 show them. */
  private static final String CONTINUATION_BYTE = "[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

  // Real words can hold one such pair, as in "Gruß“" and "MAÇÃ…", so most need a second sign.
  private static final Pattern MOJIBAKE =
      Pattern.compile(
          String.join(
                  "|",
                  "\\uFFFD|ï¿½|â[€„†]T|ðŸTT",
                  "(?<!\\p{Lu})[ÃÂ]T|Ã[\\x80-\\x9F\\xA1-\\xAA\\xAC-\\xBA\\xBC-\\xBF]",
                  "(?<=\\p{Ll})[ÄÅ]T",
                  "(?:[Î-Ñ×-Û]T){2}|(?:[à-í]TT){2}",
                  // The same through Mac OS Roman.
                  "‚Ä[ôúùòîì¶¢]|(?<=\\p{L})√[©®†°¢§∂º≥∫±ß™´≠•∏ü]")
              .replace("T", CONTINUATION_BYTE));

  @Override
  public Stream<Finding> run(TableComparison survey) {
    List<Finding> findings = new ArrayList<>();
    Matcher sign = MOJIBAKE.matcher("");
    for (EntryComparison each : survey.comparisons()) {
      if (each.entry().isPlain() && !mayBeGarbled(each.entry().displayText())) {
        continue;
      }
      for (SourceText quote : TextQueries.sourceTexts(each.entry().text())) {
        if (mayBeGarbled(quote.text()) && sign.reset(quote.text()).find()) {
          findings.add(
              each.createFinding(GARBLED, quote.positionOfChar(sign.start()), sign.group()));
          break;
        }
      }
    }
    return findings.stream();
  }

  /** Far quicker than the pattern, and true wherever that matches. */
  private static boolean mayBeGarbled(String text) {
    char before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean afterLead = before >= 'Â' && before <= 'ð' && c >= 0x80 && (c < 'À' || c > 'ÿ');
      if (afterLead || c == '\uFFFD' || c == '√') {
        return true;
      }
      before = c;
    }
    return text.contains("‚Ä");
  }
}
