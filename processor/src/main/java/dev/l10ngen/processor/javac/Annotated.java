package dev.l10ngen.processor.javac;

import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.job.Listing;
import dev.l10ngen.processor.kinds.Conversion;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * One use of one of our annotations. It is read as a mirror, so the processor's jar needs no copy
 * of the annotations.
 */
record Annotated(
    Element element,
    AnnotationMirror mirror,
    String packageName,
    Map<String, Object> values,
    ProcessingEnvironment environment) {

  /** Empty when a value is missing or no constant, which the compiler itself reports. */
  static Optional<Annotated> of(
      Element element, TypeElement annotation, ProcessingEnvironment environment) {
    AnnotationMirror mirror =
        element.getAnnotationMirrors().stream()
            .filter(each -> each.getAnnotationType().asElement().equals(annotation))
            .findFirst()
            .orElseThrow();
    Map<String, Object> values = new HashMap<>();
    environment
        .getElementUtils()
        .getElementValuesWithDefaults(mirror)
        .forEach((name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
    String packageName =
        environment.getElementUtils().getPackageOf(element).getQualifiedName().toString();
    Annotated annotated = new Annotated(element, mirror, packageName, values, environment);
    boolean sound =
        values.containsKey("value")
            && values.keySet().stream().noneMatch(it -> annotated.texts(it).contains("<error>"));
    return sound ? Optional.of(annotated) : Optional.empty();
  }

  /** What the annotation asks for. Each of its elements is an option of the same name. */
  Job job(ResourceRoots roots) throws Refusal {
    String name = mirror.getAnnotationType().asElement().getSimpleName().toString();
    Listing listing =
        Kinds.ALL.stream().filter(it -> it.annotation().equals(name)).findFirst().orElseThrow();
    Kind<?> kind = listing.load();
    JavaTarget target = target();
    Map<String, Object> elements = new HashMap<>();
    values.forEach(
        (key, value) -> elements.put(key, value instanceof Boolean ? value : textOf(value)));
    Set<String> defaulted = new HashSet<>(values.keySet());
    mirror
        .getElementValues()
        .keySet()
        .forEach(it -> defaulted.remove(it.getSimpleName().toString()));
    Options options = new Options(elements, defaulted);
    List<String> probes = new ArrayList<>();
    for (String input : inputs()) {
      probes.addAll(kind.probes(input, options));
    }
    return new Job(
        listing,
        new Request(
            new Inputs(inputs(), roots.searchPath(probes), Optional.empty(), false),
            options,
            Optional.of(target),
            ClassOutput.of(environment),
            TemplateRequests.of(this, kind, roots),
            conversions()));
  }

  /** Each is a format, and after "=" its folder if that has another name. */
  private List<Conversion> conversions() {
    return (values.containsKey("convertTo") ? texts("convertTo") : List.<String>of())
        .stream()
            .distinct()
            .map(it -> it.split("\\s*=\\s*", 2))
            .map(parts -> new Conversion(parts[0], parts[parts.length - 1].replace('\\', '/')))
            .toList();
  }

  /** A string, or the name of an enum constant. */
  String text(String name) {
    return textOf(Objects.requireNonNull(values.get(name), name));
  }

  List<String> texts(String name) {
    return values.get(name) instanceof List<?> list
        ? list.stream().map(each -> textOf(((AnnotationValue) each).getValue())).toList()
        : List.of(text(name));
  }

  private static String textOf(Object value) {
    return value instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : value.toString();
  }

  /** The annotation's {@code value}, with forward slashes. */
  private List<String> inputs() throws Refusal {
    List<String> inputs = texts("value");
    if (inputs.isEmpty() || inputs.stream().anyMatch(String::isBlank)) {
      throw new Refusal(JavacProblems.NO_INPUT.with());
    }
    return inputs.stream().map(input -> input.replace('\\', '/')).toList();
  }

  /** The class that {@code className} and {@code access} ask for. */
  private JavaTarget target() throws Refusal {
    String name = text("className");
    if (!SourceVersion.isIdentifier(name)
        || name.contains("$")
        || !Character.isUpperCase(name.codePointAt(0))) {
      throw new Refusal(JavacProblems.BAD_CLASS_NAME.with(name));
    }
    return new JavaTarget(packageName, name, text("access").equals("PUBLIC"));
  }
}
