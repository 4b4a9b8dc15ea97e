package dev.l10ngen.processor.kinds.strings.accessors;

/**
 * How keys become names.
 *
 * @param typeName the outermost generated type
 * @param nested whether the parts of a key become nested types
 */
public record NameOptions(String typeName, boolean nested, String separator, Naming naming) {

  /** Whose names a key gets. They differ for sentences and for symbols. */
  public enum Naming {
    L10NGEN,
    SWIFTGEN
  }

  /** With our own names. */
  public NameOptions(String typeName, boolean nested, String separator) {
    this(typeName, nested, separator, Naming.L10NGEN);
  }

  public NameOptions flat() {
    return new NameOptions(typeName, false, separator, naming);
  }
}
