package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.Signature;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Maps the arguments of a localized text to the Java parameter types of its accessor methods. */
public final class JavaArgumentTypes {
  private JavaArgumentTypes() {}

  public static TypeName of(ArgumentType argumentType) {
    return switch (argumentType) {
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

  public static TypeName of(DeclaredType declared) {
    return Stream.of(
            TypeName.BOOLEAN,
            TypeName.BYTE,
            TypeName.SHORT,
            TypeName.INT,
            TypeName.LONG,
            TypeName.CHAR,
            TypeName.FLOAT,
            TypeName.DOUBLE)
        .filter(it -> it.toString().equals(declared.name()))
        .findFirst()
        .orElseGet(() -> classNamed(declared.name()));
  }

  /**
   * Treats an enclosing class as a package, which gives the same import and needs no guess from the
   * letter case.
   */
  public static ClassName classNamed(String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    return ClassName.get(qualifiedName.substring(0, dot), qualifiedName.substring(dot + 1));
  }

  private static TypeName of(Signature.Parameter parameter, boolean strict) {
    return parameter
        .declaredType()
        .map(JavaArgumentTypes::of)
        .orElse(of(strict && parameter.isTextIfStrict() ? ArgumentType.TEXT : parameter.type()));
  }

  /**
   * Returns the parameter types of each overload of an accessor. The default types come first,
   * followed by the overloads that take a {@code Date} for every date, an enum for every keyword,
   * or both. A declared type has no alternative.
   */
  public static List<List<TypeName>> overloadParameterTypes(Signature signature, boolean strict) {
    List<ArgumentType> types =
        signature.parameters().stream()
            .map(it -> it.declaredType().isPresent() ? ArgumentType.ANY : it.type())
            .toList();
    List<List<TypeName>> overloads = new ArrayList<>();
    overloads.add(signature.parameters().stream().map(it -> of(it, strict)).toList());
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

  /**
   * Adds the overloads that take an {@code int} for the arguments at these indexes. Widened to a
   * {@code long}, the colour {@code 0xFF336699} would get eight more digits from {@code %X}.
   */
  public static List<List<TypeName>> withIntOverloads(
      List<List<TypeName>> overloads, Signature signature, List<Integer> indexes) {
    Set<List<TypeName>> all = new LinkedHashSet<>(overloads);
    for (List<TypeName> overload : overloads) {
      List<TypeName> types = new ArrayList<>(overload);
      indexes.stream()
          .filter(it -> signature.parameters().get(it).declaredType().isEmpty())
          .forEach(it -> types.set(it, TypeName.INT));
      all.add(types);
    }
    return List.copyOf(all);
  }

  private static void addOverloadsWithType(
      TypeName alternativeType,
      ArgumentType argumentType,
      List<ArgumentType> types,
      List<List<TypeName>> overloads) {
    for (List<TypeName> overload : List.copyOf(overloads)) {
      overloads.add(
          IntStream.range(0, types.size())
              .mapToObj(i -> types.get(i) == argumentType ? alternativeType : overload.get(i))
              .toList());
    }
  }
}
