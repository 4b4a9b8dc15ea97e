package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Reads a {@code .properties} file with the JDK's own parser, to verify a change to it. */
final class PropertiesRawEntryReader implements RawEntryReader {
  private static final Problem REJECTED =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "the JDK rejects this file because it has \\u without four hexadecimal digits",
          "Complete the escape, or write \\\\ for a backslash. The file was not changed.");

  @Override
  public Map<String, Object> read(InputFile file) throws InvalidInputException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(file.decode().content()));
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          REJECTED.at(Position.of(file.path())).withSeverity(Severity.ERROR));
    }
    Map<String, Object> texts = new HashMap<>();
    properties.stringPropertyNames().forEach(key -> texts.put(key, properties.getProperty(key)));
    return texts;
  }
}
