package dev.l10ngen.processor.javac;

import com.google.auto.service.AutoService;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputProblems;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.job.Listing;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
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

/** Runs a job for each of our annotations, and reports on them all at the end. */
@AutoService(Processor.class)
public final class L10nProcessor extends AbstractProcessor {
  private static final String ANNOTATIONS = "dev.l10ngen.";
  private static final String ISOLATING = "org.gradle.annotation.processing.isolating";

  private final Set<Path> rendered = new HashSet<>();
  private final BuildRecord buildRecord = new BuildRecord();
  private @Nullable Diagnostics diagnostics;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Kinds.ALL.stream()
        .filter(Listing::hasJava)
        .map(kind -> ANNOTATIONS + kind.annotation())
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> options = new HashSet<>(Option.keys());
    if (isInitialized() && !Option.needWholeBuild(processingEnv)) {
      options.add(ISOLATING);
    }
    return options;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // The annotations are ours, and javac's -Xlint:processing warns when nobody claims them.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    buildRecord.watch(processingEnv, round, () -> run(annotations, round));
    return true;
  }

  private void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (diagnostics == null) {
      diagnostics = new Diagnostics(processingEnv);
    }
    List<Annotated> all = new ArrayList<>();
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        Annotated.of(element, annotation, processingEnv).ifPresent(all::add);
      }
    }
    Settings settings = diagnostics.settings();
    boolean asked = diagnostics.findUnused();
    Workspace workspace =
        Workspace.of(
            settings,
            code -> CompiledCode.ask(all, asked, settings.sources(), code, round, processingEnv));
    for (Annotated annotated : all) {
      diagnostics.add(generate(annotated, workspace), annotated);
    }
    if (round.processingOver()) {
      diagnostics.finish();
    }
  }

  private Report generate(Annotated annotated, Workspace workspace) {
    Report report = Report.EMPTY;
    try (ResourceRoots roots = new ResourceRoots(processingEnv, annotated)) {
      Job.Result result = annotated.job(roots).generate(workspace);
      report = result.report();
      new FilerWriter(processingEnv, annotated, rendered).write(result.outputs());
      return report;
    } catch (Refusal refusal) {
      return report.plus(Report.of(List.of(refusal.finding())));
    } catch (OutOfMemoryError e) {
      return Report.of(List.of(InputProblems.OUT_OF_MEMORY.with()));
    }
  }
}
