package dev.l10ngen.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.engine.TableGrouper;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.apple.AppleFormat;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.pipeline.toy.SoundsKind;
import dev.l10ngen.processor.pipeline.toy.ToyFormat;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that a format and a resource kind that are defined outside the product work through the
 * shared pipeline.
 */
class ExtensionPointsTest {
  private static final FormatRegistry FORMATS =
      new FormatRegistry(List.of(new AppleFormat(), new ToyFormat()));
  private static final KindDescriptor TEXTS =
      KindDescriptor.of("texts", () -> new StringsKind(FORMATS, TextOptions.DEFAULT), "strings")
          .searchedFor((found, snapshot) -> TableGrouper.groupByFolder(found, FORMATS, snapshot));
  private static final KindDescriptor SOUNDS =
      KindDescriptor.of("sounds", SoundsKind::new, "sounds")
          .searchedFor(KindDescriptor.InputGrouper.SINGLE_JOB);

  @TempDir Path root;

  @BeforeEach
  void writeFiles() {
    new CliRunner(root)
        .writeFile("Shop.en.toy", "greeting: Hello <1>, 100%\nbye: Bye <1>\n")
        .writeFile("Shop.de.toy", "greeting: Hallo <1>!\nbye: Bis dann, <2>\n")
        .writeFile("en.lproj/Mail.strings", "subject = Hi;")
        .writeFile("door bell.sound", "3")
        .writeFile("hush.sound", "0");
  }

  private JobResult generate(
      KindDescriptor kind, String className, String template, String... inputs)
      throws InvalidInputException {
    RequestedOutputs outputs =
        RequestedOutputs.of(
            Optional.of(new TargetClass("app", className, true)),
            List.of(
                new TemplateInvocation(
                    new TemplateRef.ByName(template, TemplateSetup.NONE), Map.of(), "out")));
    Job job =
        Job.create(
            kind,
            InputPaths.from(root, List.of(inputs), Optional.empty()),
            OptionValues.NONE,
            outputs);
    return Pipeline.generate(List.of(job), Workspace.of(RunSettings.DEFAULT)).jobs().get(0);
  }

  private static GeneratedCode compiled(JobResult result) {
    GeneratedOutput.JavaSource source = (GeneratedOutput.JavaSource) result.outputs().get(0);
    GeneratedCode app =
        GeneratedCode.of(
            Compiler.javac()
                .withProcessors()
                .compile(JavaFileObjects.forSourceString(source.qualifiedName(), source.code())));
    for (GeneratedOutput output : result.outputs()) {
      if (output instanceof GeneratedOutput.Resource table) {
        FileHelpers.write(app.classesFolder().resolve(table.path()), table.bytes());
      }
    }
    return app;
  }

  private static String rendered(JobResult result) {
    return ((GeneratedOutput.RenderedTemplate) result.outputs().get(result.outputs().size() - 1))
        .text();
  }

  @Test
  void aFormatGetsJavaChecksAndTemplates() throws InvalidInputException {
    JobResult result = generate(TEXTS, "L10n", "default", "Shop.en.toy", "en.lproj");
    assertThat(TableHelpers.summarizeFindings(result.report().findings()))
        .containsExactly(
            "2:16 \"bye\" has no argument 2, but this text has <2>", "1:1 \"greeting\" shouts");
    GeneratedCode app = compiled(result);
    assertThat(app.callAccessor("L10n.Shop.greeting", "de", "Ann")).isEqualTo("Hallo Ann!");
    assertThat(app.callAccessor("L10n.Shop.bye", "de", "Ann")).isEqualTo("Bye Ann");
    assertThat(app.callAccessor("L10n.Mail.subject", "de")).isEqualTo("Hi");
    assertThat(rendered(result)).contains("\"Shop\", \"greeting\", \"Hello %1$@, 100%%\"");
  }

  @Test
  void aKindGetsJavaFindingsAndItsOwnTemplate()
      throws InvalidInputException, ReflectiveOperationException {
    JobResult result = generate(SOUNDS, "Sound", "list", ".");
    assertThat(TableHelpers.summarizeFindings(result.report().findings()))
        .containsExactly("1:1 \"hush\" is silent");
    assertThat(compiled(result).loadClass("Sound").getField("doorBell").get(null)).isEqualTo("3");
    assertThat(rendered(result)).isEqualTo("doorBell = 3\nhush = 0\n");
  }

  @Test
  void checkFindsBothBelowAFolderAndAppliesTheSettings() throws InvalidInputException {
    Workspace workspace =
        Workspace.of(
            RunSettings.parse(
                Map.of(SettingKey.RULES, List.of("missing-asset-file=error,missing-file=off")),
                root));
    InputPaths all = InputPaths.from(root, List.of("."), Optional.empty());
    List<Job> jobs =
        JobDiscovery.findJobs(all, OptionValues.NONE, List.of(TEXTS, SOUNDS), workspace.snapshot())
            .value();
    Report report = Pipeline.check(jobs, workspace).report();
    assertThat(report.findings().stream().map(it -> it.severity().label() + " " + it.key()))
        .containsExactly("warning bye", "warning greeting", "error hush");
  }
}
