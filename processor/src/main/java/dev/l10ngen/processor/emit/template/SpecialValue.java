package dev.l10ngen.processor.emit.template;

import java.util.Collections;
import java.util.Iterator;

/**
 * A value from a data file for which Java has no plain type. Dates are not among them, because they
 * are represented by {@code Instant}.
 */
public sealed interface SpecialValue {
  /** An explicit null in a data file, which differs from an absent field. */
  enum Null implements SpecialValue, Iterable<Object> {
    INSTANCE;

    /** Handlebars treats an empty iterable as false, which a null must be. */
    @Override
    public Iterator<Object> iterator() {
      return Collections.emptyIterator();
    }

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
