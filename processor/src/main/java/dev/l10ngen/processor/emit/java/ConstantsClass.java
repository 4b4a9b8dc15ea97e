package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** A generated class of constants, with a nested class for each group. */
public final class ConstantsClass {
  private static final int MOST_WEIGHT = 30_000;
  private static final int WEIGHT_OF_A_FIELD = 4;
  private static final int MOST_INLINE_TEXTS = 1_000;

  /** Classes whose static methods the value types call. */
  private static final List<String> CALLED = List.of("Arrays", "Integer");

  private static final Problem TOO_MANY =
      new Problem(
          Rule.LIMIT,
          "\"{0}\" has {1} members, which is past the limit of one generated Java class",
          "Put them in folders that provide a namespace, or split the input.");
  private static final Problem NAME_TAKEN =
      new Problem(
          Rule.SETUP,
          "the class cannot be named {0}, since it needs that name for something else",
          "Choose another name.");

  private ConstantsClass() {}

  /** {@code types} are those of the constants, to be nested in the class. */
  public static Output.JavaSource write(
      JavaTarget target, String doc, List<Candidate<Constant>> constants, List<TypeSpec> types)
      throws Refusal {
    Set<String> reserved = new HashSet<>(CALLED);
    types.forEach(type -> reserved.add(type.name()));
    if (reserved.contains(target.className())) {
      throw new Refusal(NAME_TAKEN.with(target.className()));
    }
    Group<Constant> root = ConstantNames.of(target.className(), constants, Language.JAVA, reserved);
    TypeSpec.Builder type = JavaFiles.topLevel(target).addJavadoc("$L\n", doc);
    return JavaFiles.write(target, fill(type, root).addTypes(types).build());
  }

  private static TypeSpec.Builder fill(TypeSpec.Builder type, Group<Constant> group)
      throws Refusal {
    int texts = group.members().stream().mapToInt(member -> member.value().texts()).sum();
    long members = group.members().size() + group.descend().count() - 1;
    // A class file has 65,535 constants: two for a text, and up to eight for a member.
    if (members * WEIGHT_OF_A_FIELD + texts > MOST_WEIGHT) {
      throw new Refusal(TOO_MANY.with(group.source(), members));
    }
    group.members().forEach(member -> add(type, member, texts <= MOST_INLINE_TEXTS));
    for (Group<Constant> inner : group.groups()) {
      TypeSpec.Builder nested =
          JavaFiles.nested(inner.name())
              .addJavadoc("What is in \"$L\".\n", Javadoc.of(inner.source()));
      type.addType(fill(nested, inner).build());
    }
    return type;
  }

  /**
   * A class's initializer has room for 64 KB of code, so a big class makes its values in methods.
   */
  private static void add(TypeSpec.Builder type, Group.Member<Constant> member, boolean inline) {
    Constant constant = member.value();
    FieldSpec.Builder field =
        FieldSpec.builder(constant.type(), member.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L\n", constant.doc());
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
