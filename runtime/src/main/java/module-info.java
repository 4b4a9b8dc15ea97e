/**
 * Loads and formats the localized texts of the classes that L10nGen generates. Each text is
 * formatted by the rules of the platform that its file was written for.
 */
@SuppressWarnings("module") // The module that uses the locale data is built later.
module dev.l10ngen.runtime {
  requires static org.jspecify;

  exports dev.l10ngen.runtime;
  exports dev.l10ngen.runtime.cldr to
      dev.l10ngen.core;
}
