package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Signature;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.IntStream;

/** The Java types of a key's arguments. */
public final class JavaArgumentTypes {
  private JavaArgumentTypes() {}

  public static TypeName of(ArgumentType type) {
    return switch (type) {
      case TEXT, KEYWORD -> ClassName.get(CharSequence.class);
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case DOUBLE -> TypeName.DOUBLE;
      case CHAR -> TypeName.CHAR;
      case NUMBER -> ClassName.get(Number.class);
      case DATE -> ClassName.get(TemporalAccessor.class);
      case ANY, UNUSED -> ClassName.OBJECT;
    };
  }

  /**
   * The usual types; then those with a {@code Date} for each date, and an enum for each keyword.
   */
  public static List<List<TypeName>> overloadParameterTypes(Signature signature) {
    List<ArgumentType> types = signature.types();
    List<List<TypeName>> overloads = new ArrayList<>();
    overloads.add(types.stream().map(JavaArgumentTypes::of).toList());
    if (types.contains(ArgumentType.DATE)) {
      addOverloadsWithType(ClassName.get(Date.class), ArgumentType.DATE, types, overloads);
    }
    if (types.contains(ArgumentType.KEYWORD)) {
      TypeName anyEnum =
          ParameterizedTypeName.get(
              ClassName.get(Enum.class), WildcardTypeName.subtypeOf(Object.class));
      addOverloadsWithType(anyEnum, ArgumentType.KEYWORD, types, overloads);
    }
    return overloads;
  }

  private static void addOverloadsWithType(
      TypeName other, ArgumentType type, List<ArgumentType> types, List<List<TypeName>> overloads) {
    for (List<TypeName> known : List.copyOf(overloads)) {
      overloads.add(
          IntStream.range(0, types.size())
              .mapToObj(i -> types.get(i) == type ? other : known.get(i))
              .toList());
    }
  }
}
