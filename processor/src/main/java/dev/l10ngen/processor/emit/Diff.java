package dev.l10ngen.processor.emit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.l10ngen.processor.findings.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A change to a file, as a unified diff that is safe to print. */
public final class Diff {
  private static final int CONTEXT_LINES = 3;

  private static final Pattern BETWEEN_LAYOUT = Pattern.compile("[^\\t\\r\\n]+|\\r(?!\\n)");

  private Diff() {}

  public static String of(String name, String before, String after) {
    List<String> old = lines(before);
    StringBuilder diff = new StringBuilder();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES)) {
      diff.append(line).append('\n');
    }
    return BETWEEN_LAYOUT
        .matcher(diff)
        .replaceAll(run -> Matcher.quoteReplacement(Visible.of(run.group())));
  }

  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
