package dev.l10ngen.processor.javac;

import com.google.auto.service.AutoService;
import dev.l10ngen.core.io.InputGuard;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processor. It runs a job for each L10nGen annotation, and reports the findings
 * after the last round.
 */
@AutoService(Processor.class)
public final class L10nProcessor extends AbstractProcessor {
  private static final String ANNOTATION_PACKAGE_PREFIX = "dev.l10ngen.";
  private static final String GRADLE_ISOLATING_OPTION =
      "org.gradle.annotation.processing.isolating";

  private final Set<Path> writtenPaths = new HashSet<>();
  private final BuildRecordWriter buildRecord = new BuildRecordWriter();
  private final InputGuard inputGuard = new InputGuard();
  private @Nullable DiagnosticReporter reporter;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return KindRegistry.ALL.stream()
        .filter(KindDescriptor::hasJava)
        .map(kind -> ANNOTATION_PACKAGE_PREFIX + kind.annotation())
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> options = new HashSet<>(ProcessorOption.keys());
    if (isInitialized()) {
      options.addAll(GradleOption.keys());
    }
    if (isInitialized() && !ProcessorOption.isFullBuildRequired(processingEnv)) {
      options.add(GRADLE_ISOLATING_OPTION);
    }
    return options;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // The annotations belong to this processor, and javac's -Xlint:processing warns if they are not
  // claimed.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return inputGuard.protectInputsOf(
        () -> {
          buildRecord.recordRound(processingEnv, round, () -> processRound(annotations, round));
          return true;
        });
  }

  private void processRound(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (reporter == null) {
      reporter = new DiagnosticReporter(processingEnv);
    }
    List<AnnotationUsage> usages = new ArrayList<>();
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        AnnotationUsage.of(element, annotation, processingEnv).ifPresent(usages::add);
      }
    }
    if (!usages.isEmpty()) {
      RunSettings settings = reporter.settings();
      boolean findUnused = reporter.isFindUnusedEnabled();
      Workspace workspace =
          Workspace.of(
                  settings,
                  code ->
                      CompilationAnalyzer.analyze(
                          usages, findUnused, settings.sources(), code, round, processingEnv))
              .withClasses(new CompilerClassFinder(processingEnv));
      new RoundRunner(processingEnv, reporter, writtenPaths).run(usages, workspace);
    }
    if (round.processingOver()) {
      reporter.finish();
    }
  }
}
