package dev.l10ngen.processor.emit.stencil;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.YamlNodeReader;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.emit.template.ContextValueConverter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares our Stencil engine with the recorded output of the original Stencil. */
class StencilAnswersTest {
  private final Map<?, ?> recorded;

  StencilAnswersTest() throws InvalidInputException {
    Path file =
        Prerequisites.projectRoot().resolve("processor/src/test/resources/stencil-answers.yaml");
    recorded =
        (Map<?, ?>)
            ContextValueConverter.convert(
                YamlNodeReader.read(new SourceFile(file, FileHelpers.readString(file))));
  }

  @TestFactory
  Stream<DynamicTest> matchesEachRecordedResult() {
    return ((List<?>) recorded.get("cases"))
        .stream()
            .map(it -> (Map<?, ?>) it)
            .map(it -> DynamicTest.dynamicTest(it.get("template").toString(), () -> check(it)));
  }

  private void check(Map<?, ?> answers) throws InvalidInputException {
    String template = answers.get("template").toString();
    if (answers.containsKey("refused")) {
      InvalidInputException exception =
          assertThrows(InvalidInputException.class, () -> render(template, WhitespaceMode.LEGACY));
      assertThat(exception.finding().rule()).isEqualTo(Rule.TEMPLATE);
      return;
    }
    assertThat(render(template, WhitespaceMode.LEGACY)).isEqualTo(answers.get("legacy"));
    assertThat(render(template, WhitespaceMode.MODERN))
        .isEqualTo(answers.get(answers.containsKey("modern") ? "modern" : "legacy"));
  }

  private String render(String template, WhitespaceMode spacing) throws InvalidInputException {
    Map<String, Object> context = new HashMap<>();
    ((Map<?, ?>) recorded.get("context"))
        .forEach((name, value) -> context.put(name.toString(), value));
    Map<?, ?> files = (Map<?, ?>) recorded.get("files");
    return StencilRenderer.render(
            new SourceFile(Path.of("own.stencil"), template),
            context,
            spacing,
            name ->
                Optional.ofNullable(files.get(name))
                    .map(text -> new SourceFile(Path.of(name), text.toString())))
        .value();
  }
}
