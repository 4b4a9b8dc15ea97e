package dev.l10ngen.processor.compat;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The deprecated methods of a {@link LegacySignature} accessor, which call the right ones. */
public final class LegacyMethodWriter {
  private LegacyMethodWriter() {}

  /** {@code right} are the key's two methods: for the current locale, and for a given one. */
  public static List<MethodSpec> buildMethods(
      IndexedKey key, StringTable table, List<MethodSpec> right) {
    Optional<LegacySignature> found = LegacySignature.of(key);
    if (found.isEmpty()) {
      return List.of();
    }
    LegacySignature released = found.get();
    // Rather the base text than a translation with a made-up value in it.
    boolean translatable =
        table.translations().stream()
            .flatMap(each -> each.entry(key.name()).stream())
            .map(TableEntry::text)
            .allMatch(
                text ->
                    released.canFormat(text) || !key.signature().findMismatches(text).isEmpty());
    List<MethodSpec> methods = new ArrayList<>();
    for (MethodSpec method : right) {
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
            CodeBlock.of(
                "$L",
                released.providesArgument(i)
                    ? "p" + i
                    : defaultValueLiteral(key.signature().typeAt(i))));
      }
      methods.add(
          buildDeclaration(method, released, localized)
              .addJavadoc(buildJavadoc(released, localized))
              .addStatement("return $N($L)", method, CodeBlock.join(arguments, ", "))
              .build());
    }
    return methods;
  }

  private static MethodSpec.Builder buildDeclaration(
      MethodSpec right, LegacySignature released, boolean localized) {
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
      method.addParameter(JavaArgumentTypes.of(type), "p" + ++number);
    }
    return method;
  }

  private static String buildJavadoc(LegacySignature released, boolean localized) {
    StringBuilder lines =
        new StringBuilder("The same text, with the parameters that release 0.1.0 gave it.\n\n");
    lines.append(localized ? "@param locale the reader's locale\n" : "");
    int number = 0;
    for (ArgumentType type : released.signature().types()) {
      lines.append("@param p" + ++number + " " + type.description() + "\n");
    }
    return lines + "@return the text\n@deprecated These are not the text's arguments.\n";
  }

  private static String defaultValueLiteral(ArgumentType type) {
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
