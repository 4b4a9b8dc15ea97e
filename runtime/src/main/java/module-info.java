/** Gives the texts of generated classes, formatted as their own platform formats them. */
module dev.l10ngen.runtime {
  requires static org.jspecify;

  exports dev.l10ngen.runtime;
}
