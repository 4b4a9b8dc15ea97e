package dev.l10ngen.core.engine;

import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.android.AndroidFormat;
import dev.l10ngen.core.format.apple.AppleFormat;
import dev.l10ngen.core.format.properties.PropertiesFormat;
import java.util.List;

/**
 * The registry of all supported localization formats. No other class depends on a specific format.
 */
public final class KnownFormats {
  public static final FormatRegistry ALL =
      new FormatRegistry(List.of(new AppleFormat(), new PropertiesFormat(), new AndroidFormat()));

  private KnownFormats() {}
}
