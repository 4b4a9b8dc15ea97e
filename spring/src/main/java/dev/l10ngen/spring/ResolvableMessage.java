package dev.l10ngen.spring;

import dev.l10ngen.runtime.Message;
import java.util.Objects;
import org.springframework.context.MessageSourceResolvable;

/**
 * A deferred {@link Message} as a {@code MessageSourceResolvable}, for the places where Spring
 * takes one, such as {@code MessageSource.getMessage} and the arguments of an error.
 */
public final class ResolvableMessage implements MessageSourceResolvable {
  private final Message message;

  private ResolvableMessage(Message message) {
    this.message = message;
  }

  /**
   * Wraps a message.
   *
   * @param message the result of a deferred accessor
   * @return a resolvable that gives the message's text in the locale that it is resolved for
   */
  public static ResolvableMessage of(Message message) {
    return new ResolvableMessage(Objects.requireNonNull(message, "message"));
  }

  /**
   * Returns a code that only the message's own table answers, and then the key, for any other
   * source.
   */
  @Override
  public String[] getCodes() {
    return new String[] {
      ClassTable.codePrefixOf(message.translations(), message.table()) + message.key(),
      message.key()
    };
  }

  @Override
  public Object[] getArguments() {
    return message.arguments().toArray();
  }

  @Override
  public String toString() {
    return message.toString();
  }
}
