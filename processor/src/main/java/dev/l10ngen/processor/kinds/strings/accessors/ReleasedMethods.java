package dev.l10ngen.processor.kinds.strings.accessors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.l10ngen.processor.emit.java.StampedClass.Method;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The deprecated methods of a {@link Released} accessor, which call the right ones. */
final class ReleasedMethods {
  private ReleasedMethods() {}

  /** {@code right} are the key's two methods: for the current locale, and for a given one. */
  static List<Method> of(Key key, Table table, List<Method> right) {
    Optional<Released> found = Released.of(key);
    if (found.isEmpty()) {
      return List.of();
    }
    Released released = found.get();
    // Rather the base text than a translation with a made-up value in it.
    boolean translatable =
        table.translations().stream()
            .flatMap(each -> each.entry(key.name()).stream())
            .map(Entry::text)
            .allMatch(text -> released.fills(text) || !key.signature().misfits(text).isEmpty());
    List<Method> methods = new ArrayList<>();
    for (Method each : right) {
      MethodSpec method = each.shape();
      boolean localized = method.parameters().size() > key.signature().parameters().size();
      List<CodeBlock> arguments = new ArrayList<>();
      if (!translatable && method.returnType().equals(ClassName.get(String.class))) {
        arguments.add(
            CodeBlock.of(
                "$T.forLanguageTag($S)", Locale.class, table.base().locale().toLanguageTag()));
      } else if (localized) {
        arguments.add(CodeBlock.of("locale"));
      }
      for (int i = 1; i <= key.signature().parameters().size(); i++) {
        arguments.add(
            CodeBlock.of("$L", released.gives(i) ? "p" + i : blank(key.signature().typeAt(i))));
      }
      MethodSpec shape =
          declaration(method, released, localized)
              .addStatement("return $L($L)", each.name(), CodeBlock.join(arguments, ", "))
              .build();
      methods.add(new Method(shape, each.name(), 0, javadoc(released, localized)));
    }
    return methods;
  }

  private static MethodSpec.Builder declaration(
      MethodSpec right, Released released, boolean localized) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(right.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addAnnotation(Deprecated.class)
            .returns(right.returnType());
    if (localized) {
      method.addParameter(Locale.class, "locale");
    }
    int number = 0;
    for (ArgumentType type : released.signature().types()) {
      method.addParameter(JavaTypes.of(type), "p" + ++number);
    }
    return method;
  }

  private static String javadoc(Released released, boolean localized) {
    StringBuilder lines =
        new StringBuilder("The same text, with the parameters that release 0.1.0 gave it.\n\n");
    lines.append(localized ? "@param locale the reader's locale\n" : "");
    int number = 0;
    for (ArgumentType type : released.signature().types()) {
      lines.append("@param p" + ++number + " " + type.description() + "\n");
    }
    return lines + "@return the text\n@deprecated These are not the text's arguments.";
  }

  private static String blank(ArgumentType type) {
    return switch (type) {
      case TEXT, ANY, KEYWORD, UNUSED -> "\"\"";
      case DATE -> "null";
      case INT, NUMBER -> "0";
      case LONG -> "0L";
      case DOUBLE -> "0.0";
      case CHAR -> "' '";
    };
  }
}
