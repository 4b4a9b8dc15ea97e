package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the previews of a Swift file, whose sample texts and images no user sees. */
final class SwiftPreviews {
  private static final Pattern START =
      Pattern.compile(
          "#Preview\\b|\\b(?:struct|class|enum|extension)\\s[^{}\\n]{1,200}\\bPreviewProvider\\b");

  private SwiftPreviews() {}

  /** Returns the offsets that lie in a {@code #Preview} or a {@code PreviewProvider}. */
  static BitSet findOffsets(SourceFile source) {
    BitSet offsets = new BitSet();
    if (!source.content().contains("Preview")
        || !CodeLanguage.of(source.path()).equals(Optional.of(CodeLanguage.SWIFT))) {
      return offsets;
    }
    CodeFile file = CodeFile.of(source, CodeLanguage.SWIFT);
    String code = file.codeOnly();
    Matcher start = START.matcher(code);
    for (int end = 0; start.find(end); ) {
      int open = file.scanArguments(start.end(), code.length(), i -> code.charAt(i) == '{');
      end =
          code.startsWith("{", open)
              ? file.scanArguments(open + 1, code.length(), i -> false)
              : open;
      offsets.set(start.start(), end);
    }
    return offsets;
  }
}
