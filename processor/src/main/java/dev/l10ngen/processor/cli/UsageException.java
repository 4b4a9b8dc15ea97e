package dev.l10ngen.processor.cli;

/**
 * Thrown when the command line is invalid. The message is a full sentence, and the exit code is 2.
 */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message, null, false, false);
  }
}
