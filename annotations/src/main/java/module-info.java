/** The annotations that make L10nGen generate code. They are needed only at compile time. */
module dev.l10ngen.annotations {
  requires static org.jspecify;

  exports dev.l10ngen;
}
