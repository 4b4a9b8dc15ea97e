package dev.l10ngen.processor.javac;

import dev.l10ngen.core.accessors.JavaClass;
import dev.l10ngen.core.accessors.JavaClassFinder;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Finds the user's classes through the compiler, which sees both the sources and the class path.
 */
record CompilerClassFinder(ProcessingEnvironment environment) implements JavaClassFinder {
  @Override
  public Optional<JavaClass> find(String name) {
    return Optional.ofNullable(environment.getElementUtils().getTypeElement(name))
        .map(type -> describe(name, type));
  }

  @Override
  public boolean hasDeprecatedForRemoval() {
    return !environment
        .getElementUtils()
        .getTypeElement(Deprecated.class.getName())
        .getEnclosedElements()
        .isEmpty();
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  private JavaClass describe(String name, TypeElement type) {
    Set<String> supertypes = new HashSet<>();
    collectSupertypes(type, supertypes);
    List<String> constants =
        type.getEnclosedElements().stream()
            .filter(it -> it.getKind() == ElementKind.ENUM_CONSTANT)
            .map(it -> it.getSimpleName().toString())
            .toList();
    return new JavaClass(
        name, supertypes, Optional.of(constants).filter(it -> type.getKind() == ElementKind.ENUM));
  }

  private void collectSupertypes(TypeElement type, Set<String> names) {
    for (TypeMirror supertype : environment.getTypeUtils().directSupertypes(type.asType())) {
      if (environment.getTypeUtils().asElement(supertype) instanceof TypeElement element
          && names.add(element.getQualifiedName().toString())) {
        collectSupertypes(element, names);
      }
    }
  }
}
