package dev.l10ngen.processor.emit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.l10ngen.core.diagnostics.DisplayText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Formats a change to a file as a unified diff, with control characters escaped so that it is safe
 * to print to a terminal.
 */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private static final Pattern TEXT_TO_ESCAPE = Pattern.compile("[^\\t\\r\\n]+|\\r(?!\\n)");

  private UnifiedDiff() {}

  public static String of(String fileName, String before, String after) {
    List<String> oldLines = splitLines(before);
    StringBuilder diff = new StringBuilder();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + fileName,
            "b/" + fileName,
            oldLines,
            DiffUtils.diff(oldLines, splitLines(after)),
            CONTEXT_LINES)) {
      diff.append(line).append('\n');
    }
    return TEXT_TO_ESCAPE
        .matcher(diff)
        .replaceAll(run -> Matcher.quoteReplacement(DisplayText.escape(run.group())));
  }

  private static List<String> splitLines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
