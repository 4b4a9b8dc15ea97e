package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PluralVariable;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.util.List;
import java.util.Map;

/**
 * One reading of an entry.
 *
 * @param deviceOrWidth the device or width to prefer, or "" for the usual one
 * @param findings gets what is wrong in a text whose meaning is plain all the same
 */
record EntryParseContext(
    LocaleRole localeRole,
    PrintfParseOptions parseOptions,
    String deviceOrWidth,
    List<Finding> findings) {
  Text parse(SourceText quote) throws InvalidInputException {
    return PrintfParser.parse(quote, parseOptions, findings);
  }

  PrintfParser newParser(Map<String, PluralVariable> variables) {
    return new PrintfParser(variables, parseOptions, findings);
  }
}
