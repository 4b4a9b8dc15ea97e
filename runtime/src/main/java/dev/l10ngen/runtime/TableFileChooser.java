package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.CandidateMatcher;
import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.LocaleMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the table file that serves a requested locale. */
final class TableFileChooser {
  /** The locales that have texts, with the base locale first. */
  final List<String> tags;

  /**
   * Whether all tables are resource bundles, whose readers get what {@code ResourceBundle} gave
   * them.
   */
  final boolean hasOnlyBundles;

  // This file is used when no locale matches. It is "und" if a bundle's root file differs from the
  // base locale.
  private final String fallbackTag;
  private final List<String> chainFiles = new ArrayList<>();
  private final List<String> fileNames;
  private final List<String> rootLanguages;
  private volatile @Nullable List<Locale> locales;

  /**
   * Creates a chooser.
   *
   * @param fileNames the locale files, with the base locale first
   * @param rootLanguages the languages of the bundles' root files, with "und" for an unknown one.
   *     It is empty unless all tables are bundles
   */
  TableFileChooser(List<String> fileNames, List<String> rootLanguages) {
    this.fileNames = fileNames;
    this.rootLanguages = rootLanguages;
    hasOnlyBundles = !rootLanguages.isEmpty();
    tags = new ArrayList<>();
    for (String name : fileNames) {
      (name.endsWith("+und") ? chainFiles : tags).add(name);
    }
    fallbackTag =
        tags.size() > 1 && tags.get(tags.size() - 1).equals("und")
            ? tags.remove(tags.size() - 1)
            : tags.get(0);
  }

  /**
   * Returns a chooser that also lists these locales. It serves to match headers, not to load files.
   */
  TableFileChooser withLocales(List<String> moreTags) {
    List<String> names = new ArrayList<>(tags);
    for (String tag : moreTags) {
      if (!fileNames.contains(tag)) {
        names.add(tag);
      }
    }
    if (names.size() == tags.size()) {
      return this;
    }
    names.addAll(fileNames.subList(tags.size(), fileNames.size()));
    return new TableFileChooser(names, rootLanguages);
  }

  List<Locale> locales() {
    List<Locale> cached = locales;
    if (cached == null) {
      cached = new ArrayList<>();
      for (String tag : tags) {
        cached.add(Locale.forLanguageTag(tag));
      }
      locales = cached;
    }
    return cached;
  }

  String chooseFile(Locale locale) {
    LocaleId id = LocaleId.of(locale);
    if (!hasOnlyBundles) {
      return findNearest(id, tags);
    }
    List<String> chain = new CandidateMatcher(tags).findChain(locale);
    if (!chain.isEmpty()) {
      String name = CandidateMatcher.nameOf(chain);
      return chainFiles.contains(name) ? name : chain.get(0);
    }
    // The root file may be in the reader's own language, and then no other translation is nearer.
    if (rootLanguages.contains("und") || rootLanguages.contains(id.languageWithScript())) {
      return fallbackTag;
    }
    List<String> withoutVariants = new ArrayList<>();
    for (String tag : tags) {
      if (Locale.forLanguageTag(tag).getVariant().isEmpty()) {
        withoutVariants.add(tag);
      }
    }
    return findNearest(id, withoutVariants);
  }

  private String findNearest(LocaleId wanted, List<String> available) {
    int index = new LocaleMatcher(available).findBestIndex(wanted);
    return index == LocaleMatcher.NO_MATCH ? fallbackTag : available.get(index);
  }
}
