package dev.l10ngen.processor.kinds.strings.accessors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.processor.emit.java.DocComments;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The two methods of a key: one for the current locale, and one that is given a locale. */
final class AccessorMethods {
  private static final ClassName STRING = ClassName.get(String.class);

  private static final TypeName STRINGS = ParameterizedTypeName.get(List.class, String.class);
  private static final ClassName LOCALE = ClassName.get(Locale.class);
  private static final ClassName MESSAGE = ClassName.get(AccessorClass.RUNTIME, "Message");
  private static final ClassName CURRENT = ClassName.get(AccessorClass.RUNTIME, "CurrentLocale");

  private static final ParameterSpec LOCALE_PARAMETER =
      ParameterSpec.builder(LOCALE, "locale").build();

  private final boolean deferred;
  private final DocComments comments;

  AccessorMethods(boolean deferred, DocComments comments) {
    this.deferred = deferred;
    this.comments = comments;
  }

  List<MethodSpec> of(String name, Accessor accessor) {
    List<MethodSpec> methods = new ArrayList<>();
    JavaTypes.overloads(accessor.key().signature())
        .forEach(types -> methods.addAll(of(name, accessor, types)));
    return methods;
  }

  private List<MethodSpec> of(String name, Accessor accessor, List<TypeName> types) {
    StringBuilder arguments = new StringBuilder().append(accessor.key().index());
    accessor.parameterNames().forEach(parameter -> arguments.append(", ").append(parameter));
    boolean list = accessor.key().entry().is(Entry.Mark.LIST);
    TypeName result = list ? STRINGS : STRING;
    String lookUp =
        "return "
            + AccessorClass.TEXTS
            + (list ? ".list(" : accessor.parameterNames().isEmpty() ? ".text(" : ".format(");
    String text = "\"" + Javadoc.of(accessor.key().entry().wording()) + "\"\n\n";

    // JavaPoet's cost is by the piece, so each body is in as few as it can be.
    MethodSpec.Builder plain = MethodSpec.methodBuilder(name);
    if (deferred && !list) {
      plain
          .returns(MESSAGE)
          .addCode("$L", "return " + AccessorClass.TEXTS + ".message(" + arguments + ");\n");
    } else {
      plain.returns(result).addCode("$L$T$L", lookUp, CURRENT, ".get(), " + arguments + ");\n");
    }
    MethodSpec.Builder localized =
        MethodSpec.methodBuilder(name)
            .addParameter(LOCALE_PARAMETER)
            .returns(result)
            .addCode("$L", lookUp + "locale, " + arguments + ");\n");
    return List.of(
        finish(
            plain,
            accessor,
            types,
            text + details(accessor.key()),
            list ? "the items" : deferred ? "a message to format later" : "the text"),
        finish(
            localized,
            accessor,
            types,
            text + "@param locale the reader's locale\n",
            list ? "the items" : "the text"));
  }

  private static String details(Key key) {
    String comment =
        key.entry()
            .comments()
            .documentation()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
    return (comment.isEmpty() ? "" : "<p>" + Javadoc.of(comment) + "\n\n")
        + ("<p>Key: \"" + Javadoc.of(key.name()) + "\"\n\n");
  }

  private MethodSpec finish(
      MethodSpec.Builder method,
      Accessor accessor,
      List<TypeName> types,
      String summary,
      String result) {
    StringBuilder javadoc = new StringBuilder(summary);
    List<Signature.Parameter> parameters = accessor.key().signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      ArgumentType type = parameters.get(i).type();
      String name = accessor.parameterNames().get(i);
      String description = type == ArgumentType.UNUSED ? "not shown" : type.description();
      method.addParameter(types.get(i), name);
      javadoc.append("@param " + name + " " + description + "\n");
    }
    javadoc.append("@return ").append(result);
    if (accessor.key().entry().is(Entry.Mark.STALE)) {
      method.addAnnotation(Deprecated.class);
      javadoc.append("\n@deprecated Xcode has marked this key as stale.");
    }
    return method
        .addJavadoc(comments.standIn(javadoc.toString()))
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .build();
  }
}
