package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Requests an accessor that takes an enum and returns the text of its constant. With the keys
 * {@code order.status.paid} and {@code order.status.in_progress}, this generates {@code
 * L10n.Order.status(Status)}:
 *
 * <pre>
 * &#64;GenerateL10n(
 *     value = "messages.properties",
 *     enums = &#64;EnumKeys(type = Status.class, prefix = "order.status"))
 * </pre>
 *
 * <p>A constant without a key is a compile error.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface EnumKeys {
  /**
   * The enum, which may come from a library.
   *
   * @return its class
   */
  Class<? extends Enum<?>> type();

  /**
   * The start of the keys. The rest of each key is the name of a constant, in any letter case and
   * with any separators.
   *
   * @return the prefix, which also names the accessor
   */
  String prefix();
}
