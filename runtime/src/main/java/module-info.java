/**
 * Loads and formats the localized texts of the classes that L10nGen generates. Each text is
 * formatted by the rules of the platform that its file was written for.
 */
module dev.l10ngen.runtime {
  requires static org.jspecify;

  exports dev.l10ngen.runtime;
}
