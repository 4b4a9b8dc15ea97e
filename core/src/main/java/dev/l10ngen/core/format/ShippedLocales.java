package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import java.util.Locale;
import java.util.Optional;

/** The locales that a project declares for its app, as they apply to one table. */
public interface ShippedLocales {
  /** The project declares no locales, or the declaration cannot be followed. */
  ShippedLocales ALL = locale -> Optional.empty();

  /** Returns why the app lacks {@code locale}, or empty if it may have it. */
  Optional<Exclusion> exclusionOf(Locale locale);

  /**
   * A locale that the project leaves out.
   *
   * @param finding the finding at the project's declaration
   * @param isPackaged whether the app still contains the texts, so that their faults reach readers
   */
  record Exclusion(Finding finding, boolean isPackaged) {
    public static Exclusion of(
        Problem problem, Position declaration, Locale locale, boolean isPackaged) {
      return new Exclusion(
          problem.at(declaration, locale).withTexts(new Finding.LocaleTexts(locale, "", "")),
          isPackaged);
    }
  }
}
