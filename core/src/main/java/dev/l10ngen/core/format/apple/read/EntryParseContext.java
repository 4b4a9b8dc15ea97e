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
 * The settings for parsing one entry once, and the list that receives its findings.
 *
 * @param deviceOrWidth the device or width to prefer, or "" for the default
 * @param findings receives the problems that do not prevent the text from being parsed
 */
record EntryParseContext(
    LocaleRole localeRole,
    PrintfParseOptions parseOptions,
    String deviceOrWidth,
    List<Finding> findings) {
  Text parse(SourceText source) throws InvalidInputException {
    return PrintfParser.parse(source, parseOptions, findings);
  }

  PrintfParser newParser(Map<String, PluralVariable> variables) {
    return new PrintfParser(variables, parseOptions, findings);
  }
}
