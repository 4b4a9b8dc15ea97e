package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Creates the exceptions for errors in a Stencil template. */
public final class StencilErrors {
  private static final Problem TEMPLATE_ERROR = new Problem(Rule.TEMPLATE, "{0}", "{1}");

  private StencilErrors() {}

  public static TemplateException of(String cause, String fix) {
    return new TemplateException(TEMPLATE_ERROR.withoutPosition(cause, fix));
  }

  /** Returns the exception for a tag or filter whose arguments do not match {@code syntax}. */
  public static TemplateException wrongSyntax(String name, String syntax) {
    return of("invalid syntax for \"" + name + "\"", "Write " + syntax + ".");
  }

  /**
   * Returns the exception for a value of the wrong type, such as "each end of a range must be a
   * number, but is a list".
   */
  public static TemplateException wrongType(
      String subject, String expected, @Nullable Object value) {
    String actual =
        value == null
            ? "has no value"
            : value instanceof List
                ? "is a list"
                : value instanceof Map
                    ? "is a dictionary"
                    : "is " + DisplayText.truncate(StencilValueFormatter.formatQuoted(value), 60);
    return of(
        subject + " must be " + expected + ", but " + actual,
        "Check the name against \"l10ngen context --stencil\", or add a \"default\" filter.");
  }
}
