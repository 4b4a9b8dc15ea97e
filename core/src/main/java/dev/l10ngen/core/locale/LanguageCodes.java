package dev.l10ngen.core.locale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The three-letter codes of ISO 639. They are loaded only if a project has a rare language. */
final class LanguageCodes {
  /** The third letters that complete each pair of first letters. */
  private static final Map<String, String> ENDINGS = load();

  private LanguageCodes() {}

  static boolean contains(String code) {
    return code.length() == 3
        && ENDINGS.getOrDefault(code.substring(0, 2), "").indexOf(code.charAt(2)) >= 0;
  }

  private static Map<String, String> load() {
    try (InputStream in =
        Objects.requireNonNull(LanguageCodes.class.getResourceAsStream("language-codes.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .collect(
              Collectors.toUnmodifiableMap(
                  line -> line.substring(0, 2), line -> line.substring(3)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
