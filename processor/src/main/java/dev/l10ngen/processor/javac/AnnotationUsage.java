package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.processor.config.AnnotationElements;
import dev.l10ngen.processor.config.TemplateRequestParser;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * One occurrence of an L10nGen annotation, such as {@code @GenerateL10n}, in the code being
 * compiled. It is read as a mirror, so that the processor's jar needs no copy of the annotations.
 */
record AnnotationUsage(
    Element element,
    AnnotationMirror mirror,
    KindDescriptor descriptor,
    AnnotationElements elements) {
  /**
   * Reads the annotation on {@code element}. Returns empty if a value is missing or not a constant,
   * which the compiler reports itself.
   */
  static Optional<AnnotationUsage> of(
      Element element, TypeElement annotation, ProcessingEnvironment environment) {
    AnnotationMirror mirror =
        element.getAnnotationMirrors().stream()
            .filter(candidate -> candidate.getAnnotationType().asElement().equals(annotation))
            .findFirst()
            .orElseThrow();
    KindDescriptor descriptor =
        KindRegistry.ALL.stream()
            .filter(it -> annotation.getSimpleName().contentEquals(it.annotation()))
            .findFirst()
            .orElseThrow();
    List<String> optionNames = descriptor.load().optionNames();
    Map<String, List<String>> values = new HashMap<>();
    environment
        .getElementUtils()
        .getElementValuesWithDefaults(mirror)
        .forEach(
            (method, value) -> {
              String name = method.getSimpleName().toString();
              // Options that are not set are left out, because their default can depend on the
              // input file.
              if (!optionNames.contains(name) || mirror.getElementValues().containsKey(method)) {
                values.put(name, toStrings(value));
              }
            });
    if (!values.containsKey("value")
        || values.values().stream().anyMatch(it -> it.contains("<error>"))) {
      return Optional.empty();
    }
    String packageName =
        environment.getElementUtils().getPackageOf(element).getQualifiedName().toString();
    return Optional.of(
        new AnnotationUsage(
            element, mirror, descriptor, new AnnotationElements(packageName, values)));
  }

  private static List<String> toStrings(AnnotationValue annotationValue) {
    Object value = annotationValue.getValue();
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> toStrings((AnnotationValue) item).stream()).toList();
    }
    if (value instanceof AnnotationMirror nested) {
      Map<String, String> texts = new HashMap<>();
      nested
          .getElementValues()
          .forEach(
              (method, it) -> texts.put(method.getSimpleName().toString(), toStrings(it).get(0)));
      return List.of(
          texts.size() < 2 || texts.containsValue("<error>")
              ? "<error>"
              : AnnotationElements.enumKeys(texts));
    }
    return List.of(
        value instanceof VariableElement constant
            ? constant.getSimpleName().toString()
            : value.toString());
  }

  String packageName() {
    return elements.packageName();
  }

  Job createJob(ResourceRootFinder rootFinder, ProcessingEnvironment environment)
      throws InvalidInputException {
    OptionValues options = elements.options(descriptor.load());
    ResourceKind<?> kind = descriptor.load().withOptions(options);
    TargetClass target = elements.targetClass(kind);
    List<String> probes =
        elements.inputs().stream().flatMap(input -> kind.probePaths(input).stream()).toList();
    InputPaths inputs =
        new InputPaths(
            elements.inputs(), rootFinder.buildSearchPath(probes), Optional.empty(), false);
    TemplateRequestParser templates =
        new TemplateRequestParser(
            kind,
            target.className(),
            new TemplateSetup(
                rootFinder.templateFolder().stream().toList(), System.getenv(), false),
            path -> rootFinder.buildSearchPath(List.of(path)).find(path));
    RequestedOutputs outputs =
        new RequestedOutputs(
            Optional.of(target),
            CompilerOutputLocator.findClassOutput(environment),
            templates.parse(elements.values("templates"), elements.values("templateParams")),
            elements.conversions());
    return Job.create(descriptor, inputs, options, outputs);
  }
}
