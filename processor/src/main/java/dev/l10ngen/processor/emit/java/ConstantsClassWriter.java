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

/**
 * Generates a Java class of constants, such as colours or fonts, with a nested class for each group
 * of constants.
 */
public final class ConstantsClassWriter {
  private static final int MAX_CLASS_WEIGHT = 30_000;
  private static final int FIELD_WEIGHT = 4;
  private static final int MAX_INLINE_STRINGS = 1_000;

  /** Classes whose static methods the value types call. */
  private static final List<String> REFERENCED_CLASS_NAMES = List.of("Arrays", "Integer");

  private static final Problem TOO_MANY_MEMBERS =
      new Problem(
          Rule.LIMIT,
          "\"{0}\" has {1} members, which exceeds the limit of one generated Java class",
          "Put them in folders that provide a namespace, or split the input.");
  private static final Problem NAME_TAKEN =
      new Problem(
          Rule.SETUP,
          "the class cannot be named {0}, because the generated code uses that name for another type",
          "Choose another name.");

  private ConstantsClassWriter() {}

  /**
   * Returns the source of the class.
   *
   * @param valueTypes the types of the constants, which become nested classes
   */
  public static GeneratedOutput.JavaSource write(
      TargetClass target,
      String javadoc,
      List<NameCandidate<ConstantField>> constants,
      List<TypeSpec> valueTypes)
      throws InvalidInputException {
    Set<String> reservedNames = new HashSet<>(REFERENCED_CLASS_NAMES);
    valueTypes.forEach(type -> reservedNames.add(type.name()));
    if (reservedNames.contains(target.className())) {
      throw new InvalidInputException(NAME_TAKEN.withoutPosition(target.className()));
    }
    NamedGroup<ConstantField> root =
        ConstantNamer.assignNames(
            target.className(), constants, TargetLanguage.JAVA, reservedNames);
    TypeSpec.Builder type =
        JavaSourceWriter.topLevelClassBuilder(target).addJavadoc("$L\n", javadoc);
    return JavaSourceWriter.write(target, addMembers(type, root).addTypes(valueTypes).build());
  }

  private static TypeSpec.Builder addMembers(TypeSpec.Builder type, NamedGroup<ConstantField> group)
      throws InvalidInputException {
    int stringCount =
        group.members().stream().mapToInt(member -> member.value().stringCount()).sum();
    long memberCount = group.members().size() + group.selfAndDescendants().count() - 1;
    // The constant pool has 65,535 entries. A string takes two, and a member up to eight.
    if (memberCount * FIELD_WEIGHT + stringCount > MAX_CLASS_WEIGHT) {
      throw new InvalidInputException(
          TOO_MANY_MEMBERS.withoutPosition(group.sourceName(), memberCount));
    }
    group.members().forEach(member -> addConstant(type, member, stringCount <= MAX_INLINE_STRINGS));
    for (NamedGroup<ConstantField> subgroup : group.subgroups()) {
      TypeSpec.Builder nested =
          JavaSourceWriter.nestedClassBuilder(subgroup.name())
              .addJavadoc(
                  "The constants of \"$L\".\n", JavadocEscaper.escape(subgroup.sourceName()));
      type.addType(addMembers(nested, subgroup).build());
    }
    return type;
  }

  /**
   * Adds the field for a constant. A static initializer is limited to 64 KB of bytecode, so unless
   * {@code inline} is set, each value other than a string is created in its own method.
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
            .addJavadoc("Creates a constant.\n\n@return its value\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(constant.type())
            .addStatement("return $L", constant.value())
            .build());
  }
}
