package dev.l10ngen.processor.emit.stencil;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.processor.emit.template.Data;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Yaml;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds our engine against the recorded answers of the real one. */
class StencilAnswersTest {
  private final Map<?, ?> recorded;

  StencilAnswersTest() throws Refusal {
    Path file = Prerequisites.root().resolve("processor/src/test/resources/stencil-answers.yaml");
    recorded = (Map<?, ?>) Data.of(Yaml.read(new SourceFile(file, Disk.read(file))));
  }

  @TestFactory
  Stream<DynamicTest> givesEachAnswer() {
    return ((List<?>) recorded.get("cases"))
        .stream()
            .map(it -> (Map<?, ?>) it)
            .map(it -> DynamicTest.dynamicTest(it.get("template").toString(), () -> check(it)));
  }

  private void check(Map<?, ?> answers) throws Refusal {
    String template = answers.get("template").toString();
    if (answers.containsKey("refused")) {
      Refusal refusal = assertThrows(Refusal.class, () -> render(template, Spacing.LEGACY));
      assertThat(refusal.finding().rule()).isEqualTo(Rule.TEMPLATE);
      return;
    }
    assertThat(render(template, Spacing.LEGACY)).isEqualTo(answers.get("legacy"));
    assertThat(render(template, Spacing.MODERN))
        .isEqualTo(answers.get(answers.containsKey("modern") ? "modern" : "legacy"));
  }

  private String render(String template, Spacing spacing) throws Refusal {
    Map<String, Object> context = new HashMap<>();
    ((Map<?, ?>) recorded.get("context"))
        .forEach((name, value) -> context.put(name.toString(), value));
    Map<?, ?> files = (Map<?, ?>) recorded.get("files");
    return Stencil.render(
            new SourceFile(Path.of("own.stencil"), template),
            context,
            spacing,
            name ->
                Optional.ofNullable(files.get(name))
                    .map(text -> new SourceFile(Path.of(name), text.toString())))
        .value();
  }
}
