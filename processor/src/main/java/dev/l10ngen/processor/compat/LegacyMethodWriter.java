package dev.l10ngen.processor.compat;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.syntax.printf.UnformattedOrigin;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/**
 * Writes the deprecated Java methods that have a key's {@link LegacySignature} and delegate to the
 * correct accessors.
 */
public final class LegacyMethodWriter {
  private static final ClassName CURRENT_LOCALE =
      ClassName.get("dev.l10ngen.runtime", "CurrentLocale");

  private LegacyMethodWriter() {}

  /**
   * Returns one deprecated method for each accessor and each legacy signature of the key.
   *
   * @param accessors the key's correct methods, for the current locale and for a given one
   */
  public static List<MethodSpec> buildMethods(
      IndexedKey key, StringTable table, List<MethodSpec> accessors) {
    return LegacySignature.allOf(key).stream()
        .flatMap(legacy -> buildMethods(legacy, key, table, accessors).stream())
        .distinct()
        .toList();
  }

  private static List<MethodSpec> buildMethods(
      LegacySignature legacy, IndexedKey key, StringTable table, List<MethodSpec> accessors) {
    // If a translation needs an argument that the legacy method lacks, the method returns the base
    // text instead of showing a default value in the translation.
    boolean canUseTranslations =
        returnsPattern(key)
            || table.translations().stream()
                .flatMap(translation -> translation.entry(key.name()).stream())
                .map(TableEntry::text)
                .allMatch(
                    text ->
                        legacy.canFormat(text) || !key.signature().findMismatches(text).isEmpty());
    List<MethodSpec> methods = new ArrayList<>();
    for (MethodSpec method : accessors) {
      boolean takesLocale = method.parameters().size() > key.signature().parameters().size();
      List<CodeBlock> arguments = new ArrayList<>();
      if (!canUseTranslations && method.returnType().equals(ClassName.get(String.class))) {
        arguments.add(
            CodeBlock.of(
                "$T.forLanguageTag($S)", Locale.class, table.base().locale().toLanguageTag()));
      } else if (takesLocale) {
        arguments.add(CodeBlock.of("locale"));
      }
      for (int i = 1; i <= key.signature().parameters().size(); i++) {
        arguments.add(
            legacy.findParameter(i) > 0
                ? CodeBlock.of("p$L", legacy.findParameter(i))
                : substituteFor(key, i));
      }
      methods.add(
          buildDeclaration(method, legacy, takesLocale)
              .addJavadoc(buildJavadoc(legacy, takesLocale))
              .addStatement(
                  returnsPattern(key) && method.returnType().equals(ClassName.get(String.class))
                      ? returnPattern(key, takesLocale)
                      : CodeBlock.of("return $N($L)", method, CodeBlock.join(arguments, ", ")))
              .build());
    }
    return methods;
  }

  /** Returns whether callers of the legacy method fill in the text's placeholders themselves. */
  private static boolean returnsPattern(IndexedKey key) {
    return key.entry().extras().origin().filter(UnformattedOrigin.class::isInstance).isPresent();
  }

  private static CodeBlock returnPattern(IndexedKey key, boolean takesLocale) {
    return CodeBlock.of(
        "return $T.valueOf(TRANSLATIONS.table($S).resolve($L, $S))",
        String.class,
        key.tableName(),
        takesLocale ? CodeBlock.of("locale") : CodeBlock.of("$T.get()", CURRENT_LOCALE),
        key.name());
  }

  /** Returns the value for an argument that the legacy method lacks. */
  private static CodeBlock substituteFor(IndexedKey key, int argument) {
    Signature.Parameter parameter = key.signature().parameterAt(argument);
    return returnsPattern(key) && parameter.type() == ArgumentType.ANY
        ? CodeBlock.of(
            "$S",
            "{"
                + (parameter.name().isEmpty() ? String.valueOf(argument - 1) : parameter.name())
                + "}")
        : CodeBlock.of("$L", defaultValueLiteral(parameter.type()));
  }

  private static MethodSpec.Builder buildDeclaration(
      MethodSpec accessor, LegacySignature legacy, boolean takesLocale) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(accessor.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addAnnotation(Deprecated.class)
            .returns(accessor.returnType());
    if (takesLocale) {
      method.addParameter(Locale.class, "locale");
    }
    int number = 0;
    for (ArgumentType type : legacy.signature().types()) {
      method.addParameter(JavaArgumentTypes.of(type), "p" + ++number);
    }
    return method;
  }

  private static String buildJavadoc(LegacySignature legacy, boolean takesLocale) {
    StringBuilder javadoc =
        new StringBuilder(
            "The same text, with the parameters that release "
                + legacy.release()
                + " gave it.\n\n");
    javadoc.append(takesLocale ? "@param locale the reader's locale\n" : "");
    int number = 0;
    for (ArgumentType type : legacy.signature().types()) {
      javadoc.append("@param p" + ++number + " " + type.description() + "\n");
    }
    return javadoc + "@return the text\n@deprecated These are not the text's arguments.\n";
  }

  private static String defaultValueLiteral(ArgumentType type) {
    return switch (type) {
      case TEXT, ANY, KEYWORD, UNUSED -> "\"\"";
      case DATE -> "(java.time.temporal.TemporalAccessor) null";
      case INT, NUMBER -> "0";
      case LONG -> "0L";
      case DOUBLE -> "0.0";
      case CHAR -> "' '";
    };
  }
}
