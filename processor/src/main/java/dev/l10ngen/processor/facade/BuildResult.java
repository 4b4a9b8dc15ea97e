package dev.l10ngen.processor.facade;

import java.util.List;

/**
 * The messages that a build tool should log for one request. The build fails if there are errors.
 */
public record BuildResult(List<Message> messages, int errorCount) {
  /** The importance of a message. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE
  }

  /** One message, which is safe to print on a terminal. */
  public record Message(Level level, String text) {}
}
