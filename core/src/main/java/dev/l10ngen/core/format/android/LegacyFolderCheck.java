package dev.l10ngen.core.format.android;

import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.check.TableComparison;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports {@code values-he}, {@code values-id} and {@code values-yi} without the legacy folder. */
final class LegacyFolderCheck implements TableCheck {
  private static final Problem CURRENT_CODE_ONLY =
      new Problem(
          Rule.UNKNOWN_LOCALE,
          "Android 14 and older read only {1}, so they do not use the texts in {0}",
          "Rename the folder {1}, which every version reads.");

  private static final Map<String, String> LEGACY_CODES =
      Map.of("he", "iw", "id", "in", "yi", "ji");

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    List<Translation> translations = tableComparison.table().baseAndTranslations();
    return translations.stream()
        .filter(it -> LEGACY_CODES.containsKey(it.locale().getLanguage()))
        .flatMap(it -> check(it, translations).stream());
  }

  private static Optional<Finding> check(Translation translation, List<Translation> all) {
    String language = translation.locale().getLanguage();
    String legacyCode = LEGACY_CODES.getOrDefault(language, language);
    if (all.stream().anyMatch(it -> findFolder(it, legacyCode).isPresent())) {
      return Optional.empty();
    }
    return findFolder(translation, language)
        .map(
            folder -> {
              String name = Folders.nameOf(folder);
              return CURRENT_CODE_ONLY
                  .at(
                      Position.of(folder),
                      name,
                      name.replaceFirst("(?<=[-+])" + language, legacyCode))
                  .withTexts(new Finding.LocaleTexts(translation.locale(), "", ""));
            });
  }

  private static Optional<Path> findFolder(Translation translation, String code) {
    Pattern name = Pattern.compile("values-(b\\+)?" + code + "([-+].*)?");
    return translation.files().stream()
        .map(Folders::parentOf)
        .filter(it -> name.matcher(Folders.nameOf(it)).matches() && !isComposeAsset(it))
        .findFirst();
  }

  /** Compose Multiplatform chooses its folders itself, by other rules than Android's. */
  private static boolean isComposeAsset(Path folder) {
    return ResourceDialect.ofRoot(Folders.parentOf(folder)) == ResourceDialect.COMPOSE;
  }
}
