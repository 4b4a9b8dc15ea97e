package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.format.apple.read.KeyValuePair;
import dev.l10ngen.core.format.apple.read.StringsParser;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.core.io.PropertyListReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the entries of a {@code .strings}, {@code .stringsdict} or {@code .xcstrings} file, to
 * verify a change to it.
 */
public final class AppleRawEntryReader implements RawEntryReader {
  @Override
  public Map<String, Object> read(InputFile file) throws InvalidInputException {
    String extension = Folders.extensionOf(file.path());
    if (extension.equals("xcstrings")) {
      return JsonNodeReader.read(file.decode())
          .asDict("a String Catalog")
          .getDict("strings")
          .toPlainMap();
    }
    if (extension.equals("stringsdict")
        || PropertyListReader.isBinary(file)
        || StringsReader.isXml(file.decode())) {
      return PropertyListReader.read(file).asDict("the property list").toPlainMap();
    }
    Outcome<List<KeyValuePair>> pairs = StringsParser.parse(file.decode());
    for (Finding finding : pairs.findings()) {
      if (finding.isError()) {
        throw new InvalidInputException(finding);
      }
    }
    Map<String, Object> texts = new HashMap<>();
    pairs.value().forEach(pair -> texts.put(pair.key().text(), pair.value().text()));
    return texts;
  }
}
