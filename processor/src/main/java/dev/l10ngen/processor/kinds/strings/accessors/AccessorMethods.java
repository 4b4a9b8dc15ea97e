package dev.l10ngen.processor.kinds.strings.accessors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.java.StampedClass;
import dev.l10ngen.processor.emit.java.StampedClass.Method;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The two methods of a key: one for the current locale, and one that is given a locale. */
final class AccessorMethods {
  private static final ClassName STRING = ClassName.get(String.class);

  private static final TypeName STRINGS = ParameterizedTypeName.get(List.class, String.class);
  private static final ClassName LOCALE = ClassName.get(Locale.class);
  private static final ClassName MESSAGE = ClassName.get(AccessorClass.RUNTIME, "Message");
  private static final ClassName CURRENT = ClassName.get(AccessorClass.RUNTIME, "CurrentLocale");

  private final boolean deferred;
  // By all that their shapes depend on.
  private final Map<List<?>, List<Overload>> overloads = new HashMap<>();

  private record Overload(MethodSpec plain, MethodSpec localized) {}

  AccessorMethods(boolean deferred) {
    this.deferred = deferred;
  }

  List<Method> of(String name, Accessor accessor) {
    Key key = accessor.key();
    boolean list = key.entry().is(Entry.Mark.LIST);
    boolean stale = key.entry().is(Entry.Mark.STALE);
    String text = "\"" + Javadoc.of(key.entry().wording()) + "\"\n\n";
    String parameters = parameters(accessor);
    String result = list ? "the items" : "the text";
    String end = stale ? "\n@deprecated Xcode has marked this key as stale." : "";
    String plain =
        text
            + details(key)
            + parameters
            + "@return "
            + (deferred && !list ? "a message to format later" : result)
            + end;
    String localized =
        text + "@param locale the reader's locale\n" + parameters + "@return " + result + end;

    List<Method> methods = new ArrayList<>(2);
    for (Overload overload :
        overloads.computeIfAbsent(
            List.of(key.signature().types(), accessor.parameterNames(), list, stale),
            unused -> shapes(accessor, list, stale))) {
      methods.add(new Method(overload.plain(), name, key.index(), plain));
      methods.add(new Method(overload.localized(), name, key.index(), localized));
    }
    return methods;
  }

  private List<Overload> shapes(Accessor accessor, boolean list, boolean stale) {
    List<String> names = accessor.parameterNames();
    String arguments =
        StampedClass.NUMBER + (names.isEmpty() ? "" : ", " + String.join(", ", names));
    String lookUp = AccessorClass.TEXTS + (list ? ".list" : names.isEmpty() ? ".text" : ".format");
    List<Overload> all = new ArrayList<>();
    for (List<TypeName> types : JavaTypes.overloads(accessor.key().signature())) {
      MethodSpec.Builder plain = start(list, stale);
      if (deferred && !list) {
        plain.returns(MESSAGE).addCode("return $L.message($L);\n", AccessorClass.TEXTS, arguments);
      } else {
        plain.addCode("return $L($T.get(), $L);\n", lookUp, CURRENT, arguments);
      }
      MethodSpec.Builder localized =
          start(list, stale)
              .addParameter(LOCALE, "locale")
              .addCode("return $L(locale, $L);\n", lookUp, arguments);
      for (int i = 0; i < names.size(); i++) {
        plain.addParameter(types.get(i), names.get(i));
        localized.addParameter(types.get(i), names.get(i));
      }
      all.add(new Overload(plain.build(), localized.build()));
    }
    return all;
  }

  private static MethodSpec.Builder start(boolean list, boolean stale) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("shape")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(list ? STRINGS : STRING);
    return stale ? method.addAnnotation(Deprecated.class) : method;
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

  private static String parameters(Accessor accessor) {
    StringBuilder javadoc = new StringBuilder(0);
    List<Signature.Parameter> parameters = accessor.key().signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      ArgumentType type = parameters.get(i).type();
      String description = type == ArgumentType.UNUSED ? "not shown" : type.description();
      javadoc.append("@param " + accessor.parameterNames().get(i) + " " + description + "\n");
    }
    return javadoc.toString();
  }
}
