package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.GeneratedOutput;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** A generated class of constants, with a nested class for each group. */
public final class ConstantsClassWriter {
  private static final int MAX_CLASS_WEIGHT = 30_000;
  private static final int FIELD_WEIGHT = 4;
  private static final int MAX_INLINE_STRINGS = 1_000;

  /** Classes whose static methods the value types call. */
  private static final List<String> REFERENCED_CLASS_NAMES = List.of("Arrays", "Integer");

  private static final Problem TOO_MANY_MEMBERS =
      new Problem(
          Rule.LIMIT,
          "\"{0}\" has {1} members, which is past the limit of one generated Java class",
          "Put them in folders that provide a namespace, or split the input.");
  private static final Problem NAME_TAKEN =
      new Problem(
          Rule.SETUP,
          "the class cannot be named {0}, since it needs that name for something else",
          "Choose another name.");

  private ConstantsClassWriter() {}

  /** {@code types} are those of the constants, to be nested in the class. */
  public static GeneratedOutput.JavaSource write(
      TargetClass target,
      String doc,
      List<NameCandidate<ConstantField>> constants,
      List<TypeSpec> types)
      throws InvalidInputException {
    Set<String> reserved = new HashSet<>(REFERENCED_CLASS_NAMES);
    types.forEach(type -> reserved.add(type.name()));
    if (reserved.contains(target.className())) {
      throw new InvalidInputException(NAME_TAKEN.withoutPosition(target.className()));
    }
    NamedGroup<ConstantField> root =
        ConstantNamer.assignNames(target.className(), constants, TargetLanguage.JAVA, reserved);
    TypeSpec.Builder type = JavaSourceWriter.topLevelClassBuilder(target).addJavadoc("$L\n", doc);
    return JavaSourceWriter.write(target, addMembers(type, root).addTypes(types).build());
  }

  private static TypeSpec.Builder addMembers(TypeSpec.Builder type, NamedGroup<ConstantField> group)
      throws InvalidInputException {
    int texts = group.members().stream().mapToInt(member -> member.value().stringCount()).sum();
    long members = group.members().size() + group.selfAndDescendants().count() - 1;
    // A class file has 65,535 constants: two for a text, and up to eight for a member.
    if (members * FIELD_WEIGHT + texts > MAX_CLASS_WEIGHT) {
      throw new InvalidInputException(
          TOO_MANY_MEMBERS.withoutPosition(group.sourceName(), members));
    }
    group.members().forEach(member -> addConstant(type, member, texts <= MAX_INLINE_STRINGS));
    for (NamedGroup<ConstantField> inner : group.subgroups()) {
      TypeSpec.Builder nested =
          JavaSourceWriter.nestedClassBuilder(inner.name())
              .addJavadoc("What is in \"$L\".\n", JavadocEscaper.escape(inner.sourceName()));
      type.addType(addMembers(nested, inner).build());
    }
    return type;
  }

  /**
   * A class's initializer has room for 64 KB of code, so a big class makes its values in methods.
   */
  private static void addConstant(
      TypeSpec.Builder type, NamedGroup.Member<ConstantField> member, boolean inline) {
    ConstantField constant = member.value();
    FieldSpec.Builder field =
        FieldSpec.builder(constant.type(), member.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L\n", constant.javadoc());
    if (inline || constant.type().equals(ClassName.get(String.class))) {
      type.addField(field.initializer(constant.value()).build());
      return;
    }
    type.addField(field.initializer("$L()", member.name()).build());
    type.addMethod(
        MethodSpec.methodBuilder(member.name())
            .addJavadoc("Makes a constant.\n\n@return its value\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(constant.type())
            .addStatement("return $L", constant.value())
            .build());
  }
}
