package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes the accessors of a key: one for the current locale, and one that takes a locale.
 *
 * @param deferred whether the accessor without a locale returns a message instead of a text
 */
record AccessorMethodWriter(boolean deferred) {
  private static final ClassName STRING = ClassName.get(String.class);

  private static final TypeName STRING_LIST = ParameterizedTypeName.get(List.class, String.class);
  private static final ClassName LOCALE = ClassName.get(Locale.class);
  private static final ClassName MESSAGE =
      ClassName.get(AccessorClassWriter.RUNTIME_PACKAGE, "Message");
  private static final ClassName CURRENT_LOCALE =
      ClassName.get(AccessorClassWriter.RUNTIME_PACKAGE, "CurrentLocale");

  /** Returns the pair of methods for each combination of parameter types that the key accepts. */
  List<MethodSpec> buildMethods(String name, Accessor accessor) {
    List<MethodSpec> methods = new ArrayList<>();
    for (List<TypeName> types :
        JavaArgumentTypes.overloadParameterTypes(accessor.key().signature())) {
      List<ParameterSpec> parameters = new ArrayList<>();
      for (int i = 0; i < types.size(); i++) {
        parameters.add(
            ParameterSpec.builder(types.get(i), accessor.parameterNames().get(i)).build());
      }
      methods.add(forCurrentLocale(name, accessor).addParameters(parameters).build());
      methods.add(forGivenLocale(name, accessor).addParameters(parameters).build());
    }
    return methods;
  }

  private MethodSpec.Builder forCurrentLocale(String name, Accessor accessor) {
    String details = commentAndKeyJavadoc(accessor.key());
    if (deferred && !isList(accessor)) {
      return declare(name, accessor, details, "a message to format later")
          .returns(MESSAGE)
          .addCode(
              "return $L.message($L);\n", AccessorClassWriter.TEXTS_FIELD, arguments(accessor));
    }
    return declare(name, accessor, details, describeResult(accessor))
        .addCode(
            "return $L($T.get(), $L);\n",
            lookupMethod(accessor),
            CURRENT_LOCALE,
            arguments(accessor));
  }

  private static MethodSpec.Builder forGivenLocale(String name, Accessor accessor) {
    return declare(name, accessor, "@param locale the reader's locale\n", describeResult(accessor))
        .addParameter(LOCALE, "locale")
        .addCode("return $L(locale, $L);\n", lookupMethod(accessor), arguments(accessor));
  }

  /**
   * Starts a method. Its Javadoc has the text, then {@code details}, the parameters and the result.
   */
  private static MethodSpec.Builder declare(
      String name, Accessor accessor, String details, String result) {
    TableEntry entry = accessor.key().entry();
    String text = "\"" + JavadocEscaper.escape(entry.displayText()) + "\"\n\n";
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(
                "$L", text + details + parameterJavadoc(accessor) + "@return " + result + "\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(isList(accessor) ? STRING_LIST : STRING);
    if (entry.hasFlag(TableEntry.EntryFlag.STALE)) {
      method
          .addJavadoc("@deprecated Xcode has marked this key as stale.\n")
          .addAnnotation(Deprecated.class);
    }
    return method;
  }

  private static boolean isList(Accessor accessor) {
    return accessor.key().entry().hasFlag(TableEntry.EntryFlag.LIST);
  }

  private static String describeResult(Accessor accessor) {
    return isList(accessor) ? "the items" : "the text";
  }

  /** Returns the runtime method that the accessor calls, such as {@code TEXTS.format}. */
  private static String lookupMethod(Accessor accessor) {
    String method = accessor.parameterNames().isEmpty() ? "text" : "format";
    return AccessorClassWriter.TEXTS_FIELD + "." + (isList(accessor) ? "list" : method);
  }

  /** Returns the key's index and its parameters, such as {@code 12, name, count}. */
  private static String arguments(Accessor accessor) {
    StringJoiner arguments = new StringJoiner(", ").add(Integer.toString(accessor.key().index()));
    accessor.parameterNames().forEach(arguments::add);
    return arguments.toString();
  }

  private static String commentAndKeyJavadoc(IndexedKey key) {
    String comment =
        key.entry()
            .comments()
            .documentation()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
    return (comment.isEmpty() ? "" : "<p>" + JavadocEscaper.escape(comment) + "\n\n")
        + ("<p>Key: \"" + JavadocEscaper.escape(key.name()) + "\"\n\n");
  }

  private static String parameterJavadoc(Accessor accessor) {
    StringBuilder javadoc = new StringBuilder();
    List<Signature.Parameter> parameters = accessor.key().signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      ArgumentType type = parameters.get(i).type();
      String description = type == ArgumentType.UNUSED ? "not shown" : type.description();
      javadoc.append("@param " + accessor.parameterNames().get(i) + " " + description + "\n");
    }
    return javadoc.toString();
  }
}
