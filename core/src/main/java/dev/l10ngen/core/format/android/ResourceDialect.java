package dev.l10ngen.core.format.android;

import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.XmlElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The build tools that read files in the shape of Android's string resources. Each has its own
 * folders, escapes and placeholders.
 */
enum ResourceDialect {
  /** The Android build, which reads {@code res/values-de}. */
  ANDROID,
  /** Compose Multiplatform, which reads {@code composeResources/values-de}. */
  COMPOSE,
  /**
   * The library moko-resources, which reads {@code moko-resources/de} or {@code resources/MR/de}.
   */
  MOKO;

  private static final Pattern MOKO_FOLDER_NAME = Pattern.compile("base|[a-z]{2,3}(?:-[\\w-]++)?");

  /** Returns the dialect of the folder that contains the folders of all locales. */
  static ResourceDialect ofRoot(Path root) {
    return switch (Folders.nameOf(root)) {
      case "composeResources" -> COMPOSE;
      case "moko-resources" -> MOKO;
      case "MR" -> Folders.nameOf(Folders.parentOf(root)).equals("resources") ? MOKO : ANDROID;
      default -> ANDROID;
    };
  }

  static ResourceDialect ofFile(Path file) {
    return ofRoot(Folders.parentOf(Folders.parentOf(file)));
  }

  /** Returns whether a folder can hold texts, such as {@code values-de} or moko's {@code base}. */
  static boolean isTextFolder(Path folder) {
    return ofRoot(Folders.parentOf(folder)) == MOKO
        ? MOKO_FOLDER_NAME.matcher(Folders.nameOf(folder)).matches()
        : Folders.isAndroidValuesFolder(folder);
  }

  String defaultFolderName() {
    return this == MOKO ? "base" : ValuesFolders.DEFAULT_FOLDER_NAME;
  }

  /** Returns whether the build reads texts from a file of a locale's folder. */
  boolean readsFile(Path file) {
    String name = Folders.nameOf(file);
    return Folders.extensionOf(file).equals("xml")
        && (this != MOKO || name.startsWith("strings") || name.startsWith("plurals"));
  }

  boolean supports(AndroidResource.Type type) {
    return this != MOKO || type != AndroidResource.Type.ARRAY;
  }

  /** Parses the content of a {@code <string>} or {@code <item>}. */
  ResourceValue parseValue(XmlElement element) {
    return this == ANDROID
        ? ResourceValueParser.parse(element)
        : MultiplatformValueParser.parse(element, this);
  }

  /** Returns the locales in which a text that {@code locale} lacks is looked for, nearest first. */
  List<Locale> fallbackLocales(Locale locale, Set<Locale> available, Locale base) {
    if (this != COMPOSE) {
      return ValuesFolders.fallbackLocales(locale, available, base);
    }
    // Unlike Android, Compose never takes a text from another region.
    String language = locale.getLanguage();
    return Stream.of(
            language + "-" + locale.getScript(), language + "-" + locale.getCountry(), language)
        .filter(it -> !it.endsWith("-"))
        .map(Locale::forLanguageTag)
        .filter(it -> !it.equals(locale) && available.contains(it))
        .toList();
  }
}
