package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.kinds.strings.android.AndroidFormat;
import dev.l10ngen.processor.kinds.strings.apple.AppleFormat;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.properties.PropertiesFormat;
import java.util.List;

/** The one list of formats. Nothing else depends on any of them. */
public final class KnownFormats {
  public static final Formats ALL =
      new Formats(List.of(new AppleFormat(), new PropertiesFormat(), new AndroidFormat()));

  private KnownFormats() {}
}
