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

/** Holds the parser, the tidier and the remover against {@code Properties.load}. */
public final class LoadAgreement {
  private static final Path PATH = Path.of("messages.properties");

  private LoadAgreement() {}

  /** Whether the JDK takes the file. */
  public static boolean check(byte[] bytes) {
    try {
      InputFile file = new InputFile(PATH, bytes, Optional.empty());
      SourceFile source = PropertiesParser.withLatin1Fallback(file).decode();
      List<ParsedProperty> ours = PropertiesParser.parse(source);
      Optional<Map<String, String>> expected = load(source.content());
      assertWithMessage(source.content())
          .that(ours.stream().allMatch(it -> it.invalidEscapePosition().isEmpty()))
          .isEqualTo(expected.isPresent());
      if (expected.isPresent()) {
        Map<String, String> texts = new HashMap<>();
        ours.forEach(it -> texts.put(it.key().text(), it.value().text()));
        texts.remove("");
        assertWithMessage(source.content()).that(texts).isEqualTo(expected.get());
        checkTidier(file, texts);
        checkRemover(source, texts);
      }
      return expected.isPresent();
    } catch (InvalidInputException e) {
      assertThat(e.finding().message()).isNotEmpty();
      return false;
    }
  }

  private static void checkTidier(InputFile file, Map<String, String> texts)
      throws InvalidInputException {
    InputFile tidy =
        new InputFile(PATH, new PropertiesTidier().format(file).value(), Optional.empty());
    String content = PropertiesParser.withLatin1Fallback(tidy).decode().content();
    assertWithMessage(content).that(load(content)).hasValue(texts);
    assertWithMessage(content)
        .that(new PropertiesTidier().format(tidy).value())
        .isEqualTo(tidy.bytes());
  }

  private static void checkRemover(SourceFile source, Map<String, String> texts)
      throws InvalidInputException {
    Set<String> gone =
        texts.keySet().stream().filter(it -> it.hashCode() % 2 == 0).collect(Collectors.toSet());
    Map<String, String> kept = new HashMap<>(texts);
    kept.keySet().removeAll(gone);
    assertWithMessage(source.content())
        .that(load(new PropertiesKeyRemover().removeKeys(source, gone)))
        .hasValue(kept);
  }

  /** Without the empty key, which the JDK also makes of a backslash that ends a file. */
  private static Optional<Map<String, String>> load(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException refused) {
      return Optional.empty();
    }
    Map<String, String> texts = new HashMap<>();
    properties.stringPropertyNames().forEach(key -> texts.put(key, properties.getProperty(key)));
    texts.remove("");
    return Optional.of(texts);
  }
}
