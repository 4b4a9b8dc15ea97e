package dev.l10ngen.processor.cli;

import java.util.Map;

/** Whether a person is reading. */
final class TerminalDetector {
  private TerminalDetector() {}

  @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign.
  static boolean isColorSupported(Map<String, String> environment) {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()
        || environment.getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    // The launcher knows about standard error, of which Java knows nothing.
    String stated = System.getProperty("l10ngen.terminal");
    if (stated != null) {
      return Boolean.parseBoolean(stated);
    }
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
