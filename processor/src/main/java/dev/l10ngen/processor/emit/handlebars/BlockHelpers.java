package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.Helper;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.Template;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The helpers that render a block. Handlebars' own give each use a buffer of a kilobyte, and
 * filling fresh memory with those was most of the cost of a large table.
 */
final class BlockHelpers {
  private static final int MAX_INDENT = 99;

  private BlockHelpers() {}

  static void register(Handlebars handlebars, RenderLimits budget) {
    handlebars.registerHelper(
        "if", (test, options) -> renderBranch(ContextValues.isTruthy(test), options));
    handlebars.registerHelper(
        "unless", (test, options) -> renderBranch(!ContextValues.isTruthy(test), options));
    handlebars.registerHelper("indent", BlockHelpers::indent);
    Helper<Object> each = handlebars.helper("each");
    handlebars.registerHelper(
        "each",
        (items, options) -> {
          if (!ContextValues.isTruthy(items) || !(items instanceof List || items instanceof Map)) {
            return renderBranch(false, options);
          }

          CharSequence text =
              (CharSequence)
                  each.apply(
                      items,
                      new Options(
                          handlebars,
                          options.helperName,
                          options.tagType,
                          options.context,
                          new LimitedTemplate("", options.fn, budget),
                          options.inverse,
                          options.params,
                          options.hash,
                          options.blockParams));
          RenderLimits.checkLength(text.length());
          // Handlebars' buffer has no toString of its own.
          return text.subSequence(0, text.length());
        });
  }

  static String render(Template template, Context context) throws IOException {
    if (template == Template.EMPTY) {
      return "";
    }
    ChunkedWriter text = new ChunkedWriter();
    template.apply(context, text);
    return text.toString();
  }

  private static String renderBranch(boolean holds, Options options) throws IOException {
    return render(holds ? options.fn : options.inverse, options.context);
  }

  private static String indent(@Nullable Object width, Options options) throws IOException {
    int spaces = width instanceof Integer given ? Math.max(0, Math.min(given, MAX_INDENT)) : 2;
    String margin = " ".repeat(spaces);
    String block = render(options.fn, options.context);
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (start < block.length()) {
      int lineBreak = block.indexOf('\n', start);
      int end = lineBreak < 0 ? block.length() : lineBreak + 1;
      pieces.add(lineBreak == start ? "" : margin);
      pieces.add(block.substring(start, end));
      start = end;
    }
    return String.join("", pieces);
  }

  /** Keeps the pieces, so that each is copied once, into a string of the right size. */
  private static final class ChunkedWriter extends Writer {
    private final List<String> chunks = new ArrayList<>();
    private long length;

    @Override
    public void write(String piece) {
      if (!piece.isEmpty()) {
        length += piece.length();
        RenderLimits.checkLength(length);
        chunks.add(piece);
      }
    }

    @Override
    public void write(char[] characters, int offset, int count) {
      write(new String(characters, offset, count));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
      return chunks.size() == 1 ? chunks.get(0) : String.join("", chunks);
    }
  }
}
