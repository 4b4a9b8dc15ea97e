package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.settings.AccessorOptions;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the accessors of one text: for the current locale, for a given one, and as HTML. */
record AccessorMethodWriter(TextSource source, AccessorOptions options) {
  private static final ClassName STRING = ClassName.get(String.class);
  private static final TypeName STRING_LIST = ParameterizedTypeName.get(List.class, String.class);
  private static final ClassName LOCALE = ClassName.get(Locale.class);
  private static final ClassName MESSAGE =
      ClassName.get(AccessorClassWriter.RUNTIME_PACKAGE, "Message");
  private static final ClassName CURRENT_LOCALE =
      ClassName.get(AccessorClassWriter.RUNTIME_PACKAGE, "CurrentLocale");
  private static final AnnotationSpec SUPPRESS_WARNINGS =
      AnnotationSpec.builder(SuppressWarnings.class)
          .addMember("value", "{$S, $S, $S}", "deprecation", "rawtypes", "removal")
          .build();
  private static final String LOCALE_JAVADOC = "@param locale the reader's locale\n";
  private static final String MISPLACED_LOCALE_JAVADOC =
      """
      @deprecated This call shows the locale as an argument of the text. To choose the language, add
          the argument that is missing. To show a locale, cast it to {@code Object}, or declare it
          with {@code l10ngen:params}.
      """;

  /** The forms in which an accessor returns its text. */
  private enum Result {
    TEXT("the text", STRING, "text", "format"),
    ITEMS("the items", STRING_LIST, "list", "list"),
    HTML("the text as HTML, with its arguments escaped", STRING, "formatHtml", "formatHtml"),
    DEFERRED("a message to format later", MESSAGE, "message", "message");

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // JavaPoet's type names are immutable.
    private final TypeName type;

    private final String methodWithoutArguments;
    private final String method;

    Result(String description, TypeName type, String methodWithoutArguments, String method) {
      this.description = description;
      this.type = type;
      this.methodWithoutArguments = methodWithoutArguments;
      this.method = method;
    }
  }

  /** Returns the accessors for each combination of parameter types that the text accepts. */
  List<MethodSpec> buildAccessors() {
    return buildMethods(source.isList() ? Result.ITEMS : Result.TEXT);
  }

  List<MethodSpec> buildHtmlAccessors() {
    return options.html() && !source.isList() ? buildMethods(Result.HTML) : List.of();
  }

  /**
   * Returns the deprecated overloads that a call selects if it passes a locale for a first
   * parameter of type {@code Object}. That happens silently when a text gains a placeholder. They
   * are marked for removal, because javac shows only that kind of warning without a flag.
   */
  List<MethodSpec> buildMisplacedLocaleOverloads(boolean canMarkForRemoval) {
    AnnotationSpec.Builder deprecated = AnnotationSpec.builder(Deprecated.class);
    if (canMarkForRemoval) {
      deprecated.addMember("forRemoval", "true");
    }
    List<MethodSpec> methods = new ArrayList<>();
    for (List<ParameterSpec> parameters : parameterLists()) {
      if (!parameters.isEmpty() && parameters.get(0).type().equals(ClassName.OBJECT)) {
        List<ParameterSpec> withLocale = new ArrayList<>(parameters);
        withLocale.set(0, ParameterSpec.builder(LOCALE, parameters.get(0).name()).build());
        for (Result result :
            options.html() ? List.of(Result.TEXT, Result.HTML) : List.of(Result.TEXT)) {
          forCurrentLocale(result, withLocale, "")
              .map(
                  it ->
                      it.addJavadoc(MISPLACED_LOCALE_JAVADOC)
                          .addAnnotation(deprecated.build())
                          .build())
              .ifPresent(methods::add);
        }
      }
    }
    return methods;
  }

  private List<MethodSpec> buildMethods(Result result) {
    List<MethodSpec> methods = new ArrayList<>();
    for (List<ParameterSpec> parameters : parameterLists()) {
      Optional<MethodSpec.Builder> forCurrentLocale =
          forCurrentLocale(result, parameters, source.details());
      forCurrentLocale.ifPresent(it -> methods.add(finish(it)));
      String details = (forCurrentLocale.isPresent() ? "" : source.details()) + LOCALE_JAVADOC;
      methods.add(
          finish(
              declare(result, details, CodeBlock.of("locale, "))
                  .addParameter(LOCALE, "locale")
                  .addParameters(parameters)));
    }
    return methods;
  }

  private Optional<MethodSpec.Builder> forCurrentLocale(
      Result result, List<ParameterSpec> parameters, String details) {
    if (options.deferred() && result == Result.TEXT) {
      return Optional.of(
          declare(Result.DEFERRED, details, CodeBlock.of("")).addParameters(parameters));
    }
    return options.explicitLocale()
        ? Optional.empty()
        : Optional.of(
            declare(result, details, CodeBlock.of("$T.get(), ", CURRENT_LOCALE))
                .addParameters(parameters));
  }

  /**
   * Starts a method. Its Javadoc has the summary, then {@code details}, the parameters and the
   * result.
   */
  private MethodSpec.Builder declare(Result result, String details, CodeBlock localeArgument) {
    String method =
        source.argumentNames().isEmpty() ? result.methodWithoutArguments : result.method;
    // The user's classes may be generic or deprecated, and the user cannot edit the generated code.
    List<AnnotationSpec> annotations =
        source.appClasses().isEmpty() ? List.of() : List.of(SUPPRESS_WARNINGS);
    return MethodSpec.methodBuilder(source.name() + (result == Result.HTML ? "AsHtml" : ""))
        .addAnnotations(annotations)
        .addJavadoc(
            "$L",
            source.summary()
                + details
                + parameterJavadoc()
                + "@return "
                + result.description
                + "\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result.type)
        .addCode(
            source.body(
                CodeBlock.of("$L.$L($L", AccessorClassWriter.TEXTS_FIELD, method, localeArgument)));
  }

  private MethodSpec finish(MethodSpec.Builder method) {
    if (source.isStale()) {
      method
          .addJavadoc("@deprecated Xcode has marked this key as stale.\n")
          .addAnnotation(Deprecated.class);
    }
    return method.build();
  }

  private List<List<ParameterSpec>> parameterLists() {
    List<String> names = source.argumentNames();
    List<List<ParameterSpec>> lists = new ArrayList<>();
    for (List<TypeName> types :
        JavaArgumentTypes.withIntOverloads(
            JavaArgumentTypes.overloadParameterTypes(source.signature(), options.strict()),
            source.signature(),
            source.bitArguments())) {
      List<ParameterSpec> parameters = new ArrayList<>(source.selector().stream().toList());
      for (int index : source.signature().accessorOrder()) {
        parameters.add(ParameterSpec.builder(types.get(index), names.get(index)).build());
      }
      lists.add(parameters);
    }
    return lists;
  }

  private String parameterJavadoc() {
    StringBuilder javadoc = new StringBuilder();
    source.selector().ifPresent(it -> javadoc.append("@param " + it.name() + " the constant\n"));
    List<String> names = source.argumentNames();
    for (int index : source.signature().accessorOrder()) {
      javadoc.append(
          "@param "
              + names.get(index)
              + " "
              + describe(source.signature().parameters().get(index))
              + "\n");
    }
    return javadoc.toString();
  }

  private String describe(Signature.Parameter parameter) {
    if (parameter.type() == ArgumentType.UNUSED) {
      return parameter.declaration().isPresent() ? "shown only by translations" : "not shown";
    }
    if (parameter.type() == ArgumentType.ANY && parameter.declaredType().isPresent()) {
      return "the value to show";
    }
    return (options.strict() && parameter.isTextIfStrict() ? ArgumentType.TEXT : parameter.type())
        .description();
  }
}
