package dev.l10ngen.core.locale;

import dev.l10ngen.runtime.cldr.LocaleId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses the locale names used in file and folder names, such as {@code pt_BR} or {@code English}.
 */
public final class LocaleNames {
  // Foundation still accepts these folder names, which predate Xcode's use of language codes.
  private static final Map<String, String> LEGACY_NAMES =
      Stream.of(
              """
              arabic=ar bulgarian=bg catalan=ca chinese=zh croatian=hr czech=cs danish=da dutch=nl
              english=en estonian=et farsi=fa finnish=fi french=fr german=de greek=el hebrew=he
              hindi=hi hungarian=hu icelandic=is indonesian=id irish=ga italian=it japanese=ja
              korean=ko latvian=lv lithuanian=lt malay=ms maltese=mt norwegian=nb polish=pl
              portuguese=pt romanian=ro russian=ru serbian=sr slovak=sk slovenian=sl spanish=es
              swedish=sv thai=th turkish=tr ukrainian=uk urdu=ur vietnamese=vi welsh=cy"""
                  .split("\\s+"))
          .map(pair -> pair.split("=", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private LocaleNames() {}

  /** Parses a locale name, or returns empty if it is malformed. The language need not exist. */
  public static Optional<Locale> parse(String name) {
    String code = LEGACY_NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    return Optional.ofNullable(LocaleId.parse(code))
        .map(id -> Locale.forLanguageTag(id.tag()))
        .filter(locale -> !locale.getLanguage().isEmpty());
  }

  /** Returns whether ISO 639-2 or CLDR lists the locale's language. */
  public static boolean isKnown(Locale locale) {
    return LocaleId.of(locale).isKnownLanguage();
  }

  /**
   * Returns whether the locale's language exists. ISO 639-3 has so many codes that words such as
   * "dev" and "api" are among them, so use {@link #isKnown} for a name that need not be a locale.
   */
  public static boolean isLanguage(Locale locale) {
    return isKnown(locale) || LanguageCodes.contains(locale.getLanguage());
  }

  /** Returns whether a tag is one under which translatewiki.net keeps notes for translators. */
  public static boolean isTranslatorNotes(String tag) {
    return tag.equals("qqq") || tag.equals("qq");
  }

  /**
   * Returns the language, with its script unless that is the usual one, such as {@code zh-Hant} for
   * {@code zh-TW}.
   */
  public static String languageOf(Locale locale) {
    return LocaleId.of(locale).languageWithScript();
  }
}
