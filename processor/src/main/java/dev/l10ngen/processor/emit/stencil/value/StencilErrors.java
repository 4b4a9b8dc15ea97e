package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the faults of a Stencil template. */
public final class StencilErrors {
  private static final Problem TEMPLATE_ERROR = new Problem(Rule.TEMPLATE, "{0}", "{1}");

  private StencilErrors() {}

  public static TemplateException of(String cause, String fix) {
    return new TemplateException(TEMPLATE_ERROR.withoutPosition(cause, fix));
  }

  /** A tag or filter that was given the wrong words. */
  public static TemplateException wrongSyntax(String name, String form) {
    return of("this is not how \"" + name + "\" is written", "Write " + form + ".");
  }

  /** A value of the wrong type. */
  public static TemplateException wrongType(String subject, String wanted, @Nullable Object value) {
    String given =
        value == null
            ? "has no value"
            : value instanceof List
                ? "is a list"
                : value instanceof Map
                    ? "is a dictionary"
                    : "is " + DisplayText.truncate(StencilValueFormatter.formatQuoted(value), 60);
    return of(
        subject + " must be " + wanted + ", but " + given,
        "Check the name against \"l10ngen context --stencil\", or add a \"default\" filter.");
  }
}
