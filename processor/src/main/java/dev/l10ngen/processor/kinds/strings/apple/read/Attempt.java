package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import dev.l10ngen.processor.kinds.strings.printf.Variable;
import java.util.List;
import java.util.Map;

/**
 * One reading of an entry.
 *
 * @param choice the device or width to prefer, or "" for the usual one
 * @param slips gets what is wrong in a text whose meaning is plain all the same
 */
record Attempt(Side side, Grammar grammar, String choice, List<Finding> slips) {
  Text parse(Quote quote) throws Refusal {
    return FormatParser.parse(quote, grammar, slips);
  }

  FormatParser parser(Map<String, Variable> variables) {
    return new FormatParser(variables, grammar, slips);
  }
}
