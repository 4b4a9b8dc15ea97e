package dev.l10ngen.core.format.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks the properties parser, formatter and key remover against {@code Properties.load}. */
public final class PropertiesLoadOracle {
  private static final Path PATH = Path.of("messages.properties");

  private PropertiesLoadOracle() {}

  /** Runs the checks on a file, and returns whether the JDK accepts it. */
  public static boolean check(byte[] bytes) {
    try {
      InputFile file = new InputFile(PATH, bytes, Optional.empty());
      SourceFile source = PropertiesParser.withLatin1Fallback(file).decode();
      List<ParsedProperty> parsed = PropertiesParser.parse(source);
      Optional<Map<String, String>> expected = load(source.content());
      assertWithMessage(source.content())
          .that(parsed.stream().allMatch(it -> it.invalidEscapePosition().isEmpty()))
          .isEqualTo(expected.isPresent());
      if (expected.isPresent()) {
        Map<String, String> texts = new HashMap<>();
        parsed.forEach(it -> texts.put(it.key().text(), it.value().text()));
        texts.remove("");
        assertWithMessage(source.content()).that(texts).isEqualTo(expected.get());
        checkFormatter(file, texts);
        checkRemover(source, texts);
      }
      return expected.isPresent();
    } catch (InvalidInputException e) {
      assertThat(e.finding().message()).isNotEmpty();
      return false;
    }
  }

  private static void checkFormatter(InputFile file, Map<String, String> texts)
      throws InvalidInputException {
    InputFile formatted =
        new InputFile(PATH, new PropertiesFormatter().format(file).value(), Optional.empty());
    String content = PropertiesParser.withLatin1Fallback(formatted).decode().content();
    assertWithMessage(content).that(load(content)).hasValue(texts);
    assertWithMessage(content)
        .that(new PropertiesFormatter().format(formatted).value())
        .isEqualTo(formatted.bytes());
  }

  private static void checkRemover(SourceFile source, Map<String, String> texts)
      throws InvalidInputException {
    Set<String> removed =
        texts.keySet().stream().filter(it -> it.hashCode() % 2 == 0).collect(Collectors.toSet());
    Map<String, String> kept = new HashMap<>(texts);
    kept.keySet().removeAll(removed);
    assertWithMessage(source.content())
        .that(load(new PropertiesKeyRemover().removeKeys(source, removed)))
        .hasValue(kept);
  }

  /**
   * Loads the text with the JDK, or returns empty if the JDK rejects it. Omits the empty key, which
   * the JDK also creates for a backslash at the end of a file.
   */
  private static Optional<Map<String, String>> load(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException rejected) {
      return Optional.empty();
    }
    Map<String, String> texts = new HashMap<>();
    properties.stringPropertyNames().forEach(key -> texts.put(key, properties.getProperty(key)));
    texts.remove("");
    return Optional.of(texts);
  }
}
