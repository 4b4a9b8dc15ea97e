package dev.l10ngen.processor.emit.template;

/**
 * A value from a data file for which Java has no plain type. Dates are not among them, because they
 * are represented by {@code Instant}.
 */
public sealed interface SpecialValue {
  /** An explicit null in a data file, which differs from an absent field. */
  enum Null implements SpecialValue {
    INSTANCE;

    @Override
    public String toString() {
      return "";
    }
  }

  /** Binary data. */
  record Bytes(String base64) implements SpecialValue {
    @Override
    public String toString() {
      return base64;
    }
  }

  /**
   * A number or boolean that SwiftGen stores as an {@code NSNumber}. Stencil templates print it
   * accordingly, for example true as "1".
   */
  record NsNumber(Object value) implements SpecialValue {}
}
