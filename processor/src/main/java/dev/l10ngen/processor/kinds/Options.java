package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Encoding;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of a reader, by name, as the user wrote them.
 *
 * @param defaulted those that an annotation has without the user's writing them
 */
public record Options(Map<String, Object> values, Set<String> defaulted) {
  public static final Options NONE = new Options(Map.of());
  public static final String ENCODING = "encoding";

  /** Read the translations too, although no output needs them. A check always does. */
  public static final String ALL_LOCALES = "allLocales";

  /** Not for users to set: a folder with nothing to read is a warning, as it is to SwiftGen. */
  public static final String MAY_BE_EMPTY = "may be empty";

  private static final Problem BAD =
      new Problem(Rule.SETUP, "the option {0} cannot be \"{1}\"", "Use {2} or {3}.");

  public Options(Map<String, Object> values) {
    this(values, Set.of());
  }

  public String text(String name, String otherwise) {
    return Objects.toString(values.get(name), otherwise);
  }

  public boolean isOn(String name) {
    return Values.isTrue(values.get(name));
  }

  /** Whether the first of two choices holds, as it does when the option is not set. */
  public boolean isFirst(String name, String first, String second) throws Refusal {
    String chosen = text(name, first);
    if (!chosen.equalsIgnoreCase(first) && !chosen.equalsIgnoreCase(second)) {
      throw new Refusal(BAD.with(name, chosen, first, second));
    }
    return chosen.equalsIgnoreCase(first);
  }

  /** The code page of files that are not Unicode. */
  public Optional<Charset> encoding() throws Refusal {
    return Encoding.named(text(ENCODING, ""));
  }

  public Options with(String name, Object value) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    all.put(name, value);
    return new Options(all, defaulted);
  }
}
