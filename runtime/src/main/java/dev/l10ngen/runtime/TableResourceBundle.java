package dev.l10ngen.runtime;

import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Adapts a {@link Table} in one locale for libraries that take a {@code ResourceBundle}. */
final class TableResourceBundle extends ResourceBundle {
  private final Table table;
  private final Locale locale;

  TableResourceBundle(Table table, Locale locale) {
    this.table = table;
    this.locale = locale;
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    return table.resolve(locale, Objects.requireNonNull(key, "key"));
  }

  @Override
  protected Set<String> handleKeySet() {
    Set<String> keys = new TreeSet<>(table.keys());
    keys.addAll(table.writtenKeys(locale));
    return keys;
  }

  @Override
  public Enumeration<String> getKeys() {
    return Collections.enumeration(keySet());
  }

  @Override
  public Locale getLocale() {
    return locale;
  }
}
