package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * Doc comments that are put in after JavaPoet has written the code. It runs a regular expression
 * over all that it writes, twice, and comments are most of a large class.
 */
public final class DocComments {
  // Javadoc.of spells control characters out, and no name has one.
  private static final char MARK = '\u001f';

  // About what the margins of one comment take.
  private static final int MARGINS = 80;

  private final List<String> comments = new ArrayList<>();
  private int length;

  /** What to hand JavaPoet as the Javadoc, in place of these lines. */
  public CodeBlock standIn(String lines) {
    String comment = JavaFiles.ascii(lines);
    comments.add(comment);
    length += comment.length() + MARGINS;
    return CodeBlock.of(MARK + Integer.toString(comments.size() - 1) + "\n");
  }

  String fillIn(String code) {
    StringBuilder filled = new StringBuilder(code.length() + length);
    int copied = 0;
    for (int mark = code.indexOf(MARK); mark >= 0; mark = code.indexOf(MARK, copied)) {
      int start = code.lastIndexOf('\n', mark) + 1;
      int end = code.indexOf('\n', mark);
      String margin = code.substring(start, mark - 1);
      filled.append(code, copied, start);
      for (String line : comments.get(Integer.parseInt(code, mark + 1, end, 10)).split("\n", -1)) {
        filled.append(margin).append(line.isEmpty() ? "" : " ").append(line).append('\n');
      }
      copied = end + 1;
    }
    comments.clear();
    return filled.append(code, copied, code.length()).toString();
  }
}
