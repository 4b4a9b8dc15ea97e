package dev.l10ngen.processor.emit.template;

/** The values of a data file for which Java has no plain type. A date is an {@code Instant}. */
public sealed interface SpecialValue {
  /** A null that a file states, which is more than an absent field. */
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

  /** For Stencil: a number or boolean that SwiftGen holds as an {@code NSNumber}, and prints so. */
  record NsNumber(Object value) implements SpecialValue {}
}
