package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/** A token of a Stencil template: verbatim text, an expression to print, or a tag. */
sealed interface StencilToken {
  Position position();

  /** Text outside tags, already trimmed as the adjacent tags require. */
  record Verbatim(String text, Position position) implements StencilToken {}

  /** The words between double braces. */
  record Print(List<String> words, Position position) implements StencilToken {}

  /** A tag, with at least one word. */
  record Tag(List<String> words, Position position) implements StencilToken {
    /** Returns the first word, or the second if the first is a label such as {@code outer:}. */
    String name() {
      return words.get(isLabelled() ? 1 : 0);
    }

    boolean isLabelled() {
      return words.size() > 1 && words.get(0).endsWith(":");
    }

    /**
     * Returns the words after the name, and checks how many there are.
     *
     * @param syntax the expected arguments to show in an error, such as "NAME [VALUE]"
     */
    List<String> arguments(int min, int max, String syntax) {
      List<String> arguments = arguments();
      if (arguments.size() < min || arguments.size() > max) {
        throw syntaxError(syntax);
      }
      return arguments;
    }

    List<String> arguments() {
      return words.subList(isLabelled() ? 2 : 1, words.size());
    }

    TemplateException syntaxError(String syntax) {
      return StencilErrors.wrongSyntax(name(), "{% " + name() + " " + syntax + " %}");
    }
  }
}
