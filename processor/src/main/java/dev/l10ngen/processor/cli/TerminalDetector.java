package dev.l10ngen.processor.cli;

import java.util.Map;

/** Detects whether the output goes to a terminal that supports colour. */
final class TerminalDetector {
  private TerminalDetector() {}

  @SuppressWarnings("SystemConsoleNull") // Before Java 22, null means there is no terminal.
  static boolean isColorSupported(Map<String, String> environment) {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()
        || environment.getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    // The launcher script sets this property, because it can also test whether standard error is a
    // terminal, which Java cannot.
    String terminalProperty = System.getProperty("l10ngen.terminal");
    if (terminalProperty != null) {
      return Boolean.parseBoolean(terminalProperty);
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
