package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.Set;

/** Takes entries out of a file, with their comments, and leaves every other character. */
public interface KeyRemover {
  /** The file's text without these keys. A file that is not sound is refused. */
  String without(SourceFile file, Set<String> keys) throws Refusal;
}
