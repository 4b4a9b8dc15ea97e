package dev.l10ngen.processor.migrate.java;

import com.sun.source.util.TreePath;
import dev.l10ngen.core.model.BundleInfo;
import java.util.List;
import java.util.Optional;

/** What an expression stands for, as far as a lookup is concerned. */
sealed interface Value {
  /** The JVM's default locale, which an accessor uses if it is given none. */
  Value DEFAULT_LOCALE = new NamedLocale("");

  Value OTHER = new Other();

  /** An expression at the place of the call, which a rewritten call can keep. */
  record Code(TreePath path) implements Value {}

  /** A locale that any code can name, such as {@code java.util.Locale.FRENCH}. */
  record NamedLocale(String code) implements Value {}

  /** The elements of an array that is written out, or the variable arguments of a call. */
  record Elements(List<Value> values) implements Value {}

  record Bundle(String baseName, Value locale) implements Value {}

  /**
   * A text that is looked up, and perhaps formatted.
   *
   * @param baseName the bundle's name, or "" for the texts of a {@code MessageSource}
   */
  record Text(String baseName, Value locale, String key, Optional<Formatting> formatting)
      implements Value {}

  /** The formatter that a text is given to, with its locale and the arguments. */
  record Formatting(BundleInfo.Formatter formatter, Value locale, List<TreePath> arguments) {}

  /** A lookup that must stay as it is. */
  record Skipped(String reason) implements Value {}

  /** Anything that is neither a lookup nor available at the place of the call. */
  record Other() implements Value {}
}
