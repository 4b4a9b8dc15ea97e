package dev.l10ngen.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.report.Report;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;

/** Writes the Java class, its tables and the Swift. */
@CacheableTask
public abstract class GenerateTask extends TextsTask {
  /** For Gradle. */
  public GenerateTask() {}

  /** With its package; or "" for no Java. */
  @Input
  public abstract Property<String> getClassName();

  /** Whether Swift is wanted, whatever format the texts are in. */
  @Input
  public abstract Property<Boolean> getSwiftWanted();

  /** The Swift's parameters. */
  @Input
  public abstract ListProperty<String> getTemplateParams();

  /** A root of Java sources. */
  @OutputDirectory
  public abstract DirectoryProperty getJavaOutput();

  /** A root of Java resources. */
  @OutputDirectory
  public abstract DirectoryProperty getResourceOutput();

  /** The folder of the Swift file. */
  @OutputDirectory
  public abstract DirectoryProperty getSwiftOutput();

  /** For Gradle. */
  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
  protected abstract FileSystemOperations getFileSystem();

  @Override
  Report run() throws Refusal {
    String name = getClassName().get();
    Optional<JavaTarget> java = JavaTarget.named(name);
    if (java.isEmpty() && !name.isEmpty()) {
      throw new GradleException(
          "l10ngen.className needs a name such as com.example.L10n, not \"" + name + "\".");
    }
    String simple = java.map(JavaTarget::className).orElse("L10n");
    TemplateRef template =
        new TemplateRef.Named(
            getSwiftWanted().get() ? "structured-swift5" : Templates.DEFAULT, TemplateSetup.NONE);
    Job.Result result =
        generate(
            request(
                java,
                List.of(
                    new TemplateCall(
                        template,
                        Parameters.parse(getTemplateParams().get()),
                        simple + ".swift"))));
    if (!result.report().failed()) {
      getFileSystem()
          .delete(it -> it.delete(getJavaOutput(), getResourceOutput(), getSwiftOutput()));
      for (Output output : result.outputs()) {
        write(output);
      }
    }
    return result.report();
  }

  private void write(Output output) throws Refusal {
    if (output instanceof Output.JavaSource source) {
      write(
          getJavaOutput(),
          source.qualifiedName().replace('.', '/') + ".java",
          source.code().getBytes(UTF_8));
    } else if (output instanceof Output.Resource resource) {
      write(getResourceOutput(), resource.path(), resource.bytes());
    } else if (output instanceof Output.Rendered file) {
      write(getSwiftOutput(), file.fileName(), file.text().getBytes(UTF_8));
    }
  }

  private static void write(DirectoryProperty folder, String path, byte[] content) throws Refusal {
    AtomicFile.write(folder.get().file(path).getAsFile().toPath(), content);
  }
}
