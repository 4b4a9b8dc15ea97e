package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/** A stretch of a template. */
sealed interface StencilToken {
  Position position();

  /** What is written as it is, already trimmed as the tags beside it ask. */
  record Verbatim(String text, Position position) implements StencilToken {}

  /** What stands between double braces. */
  record Print(List<String> words, Position position) implements StencilToken {}

  /** A tag, with at least one word. */
  record Tag(List<String> words, Position position) implements StencilToken {
    /** The first word, or the one after a label. */
    String name() {
      return words.get(isLabelled() ? 1 : 0);
    }

    boolean isLabelled() {
      return words.size() > 1 && words.get(0).endsWith(":");
    }

    /** The words after the name, of which {@code form} allows so many. */
    List<String> arguments(int fewest, int most, String form) {
      List<String> arguments = arguments();
      if (arguments.size() < fewest || arguments.size() > most) {
        throw syntaxError(form);
      }
      return arguments;
    }

    List<String> arguments() {
      return words.subList(isLabelled() ? 2 : 1, words.size());
    }

    TemplateException syntaxError(String form) {
      return StencilErrors.wrongSyntax(name(), "{% " + name() + " " + form + " %}");
    }
  }
}
