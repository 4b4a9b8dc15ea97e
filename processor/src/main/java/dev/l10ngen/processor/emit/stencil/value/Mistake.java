package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Visible;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the faults of a Stencil template. */
public final class Mistake {
  private static final Problem MISTAKE = new Problem(Rule.TEMPLATE, "{0}", "{1}");

  private Mistake() {}

  public static Fault of(String cause, String fix) {
    return new Fault(MISTAKE.with(cause, fix));
  }

  /** A tag or filter that was given the wrong words. */
  public static Fault inUseOf(String name, String form) {
    return of("this is not how \"" + name + "\" is written", "Write " + form + ".");
  }

  /** A value of the wrong type. */
  public static Fault needs(String subject, String wanted, @Nullable Object value) {
    String given =
        value == null
            ? "has no value"
            : value instanceof List
                ? "is a list"
                : value instanceof Map
                    ? "is a dictionary"
                    : "is " + Visible.shorten(Printing.inList(value), 60);
    return of(
        subject + " must be " + wanted + ", but " + given,
        "Check the name against \"l10ngen context --stencil\", or add a \"default\" filter.");
  }
}
