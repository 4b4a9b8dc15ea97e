package dev.l10ngen.processor.job;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.toy.SoundsKind;
import dev.l10ngen.processor.job.toy.ToyFormat;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.strings.apple.AppleFormat;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A format and a kind that the product has never heard of work through the shared job. */
class ToysTest {
  private static final Listing TEXTS =
      new Listing(
          "strings",
          "texts",
          "GenerateL10n",
          true,
          () -> new StringsKind(new Formats(List.of(new AppleFormat(), new ToyFormat()))));
  private static final Listing SOUNDS =
      new Listing("sounds", "sounds", "GenerateSounds", true, SoundsKind::new);

  @TempDir Path root;

  @BeforeEach
  void writeFiles() {
    new Cli(root)
        .file("Shop.en.toy", "greeting: Hello <1>, 100%\nbye: Bye <1>\n")
        .file("Shop.de.toy", "greeting: Hallo <1>!\nbye: Bis dann, <2>\n")
        .file("en.lproj/Mail.strings", "subject = Hi;")
        .file("door bell.sound", "3")
        .file("hush.sound", "0");
  }

  private Job.Result generate(Listing kind, String className, String template, String... inputs) {
    Request request =
        new Request(
            Inputs.from(root, List.of(inputs), Optional.empty()),
            Options.NONE,
            Optional.of(new JavaTarget("app", className, true)),
            Optional.empty(),
            List.of(
                new TemplateCall(
                    new TemplateRef.Named(template, TemplateSetup.NONE), Map.of(), "out")));
    return new Job(kind, request).generate(Workspace.of(Settings.DEFAULT));
  }

  private static Generated compiled(Job.Result result) {
    Output.JavaSource source = (Output.JavaSource) result.outputs().get(0);
    Generated app =
        Generated.of(
            Compiler.javac()
                .withProcessors()
                .compile(JavaFileObjects.forSourceString(source.qualifiedName(), source.code())));
    for (Output output : result.outputs()) {
      if (output instanceof Output.Resource table) {
        Disk.write(app.classes().resolve(table.path()), table.bytes());
      }
    }
    return app;
  }

  private static String rendered(Job.Result result) {
    return ((Output.Rendered) result.outputs().get(result.outputs().size() - 1)).text();
  }

  @Test
  void aFormatGetsJavaChecksAndTemplates() {
    Job.Result result = generate(TEXTS, "L10n", "default", "Shop.en.toy", "en.lproj");
    assertThat(Tables.brief(result.report().findings()))
        .containsExactly(
            "2:16 \"bye\" has no argument 2, but this text has <2>", "1:1 \"greeting\" shouts");
    Generated app = compiled(result);
    assertThat(app.text("L10n.Shop.greeting", "de", "Ann")).isEqualTo("Hallo Ann!");
    assertThat(app.text("L10n.Shop.bye", "de", "Ann")).isEqualTo("Bye Ann");
    assertThat(app.text("L10n.Mail.subject", "de")).isEqualTo("Hi");
    assertThat(rendered(result)).contains("\"Shop\", \"greeting\", \"Hello %1$@, 100%%\"");
  }

  @Test
  void aKindGetsJavaFindingsAndItsOwnTemplate() throws ReflectiveOperationException {
    Job.Result result = generate(SOUNDS, "Sound", "list", ".");
    assertThat(Tables.brief(result.report().findings())).containsExactly("1:1 \"hush\" is silent");
    assertThat(compiled(result).type("Sound").getField("doorBell").get(null)).isEqualTo("3");
    assertThat(rendered(result)).isEqualTo("doorBell = 3\nhush = 0\n");
  }

  @Test
  void checkFindsBothBelowAFolderAndHeedsTheSettings() throws Refusal {
    Workspace workspace =
        Workspace.of(
            Settings.parse(
                Map.of(Setting.RULES, List.of("missing-asset-file=error,missing-file=off")), root));
    Inputs all = Inputs.from(root, List.of("."), Optional.empty());
    Report report =
        Inspection.run(
            Discovery.below(all, Options.NONE, List.of(TEXTS, SOUNDS), workspace), workspace);
    assertThat(report.findings().stream().map(it -> it.severity().label() + " " + it.key()))
        .containsExactly("warning bye", "warning greeting", "error hush");
  }
}
