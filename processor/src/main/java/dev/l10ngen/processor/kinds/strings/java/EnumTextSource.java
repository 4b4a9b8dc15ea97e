package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.EnumAccessor;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import java.util.List;
import java.util.Optional;

/**
 * The text of an enum's constant. A switch selects it, which Java binds to the constants' names and
 * not to their order.
 */
record EnumTextSource(String name, EnumAccessor accessor) implements TextSource {
  @Override
  public String summary() {
    return "The text of a constant, from the keys that start with \""
        + JavadocEscaper.escape(accessor.option().prefix())
        + "\".\n\n";
  }

  @Override
  public String details() {
    return "";
  }

  @Override
  public TableEntry entry() {
    return accessor.firstKey().entry();
  }

  @Override
  public Signature signature() {
    return accessor.signature();
  }

  @Override
  public List<String> argumentNames() {
    return AccessorNamer.chooseParameterNames(signature(), TargetLanguage.JAVA);
  }

  @Override
  public List<Integer> bitArguments() {
    return accessor.constants().stream()
        .flatMap(it -> TextSource.bitArgumentsOf(it.key()).stream().map(it.argumentIndexes()::get))
        .toList();
  }

  @Override
  public Optional<ParameterSpec> selector() {
    return Optional.of(
        ParameterSpec.builder(
                JavaArgumentTypes.classNamed(accessor.option().typeName()), selectorName())
            .build());
  }

  private String selectorName() {
    String selector =
        TargetLanguage.JAVA.escape(IdentifierCase.toMemberName(accessor.option().simpleName()));
    while (selector.equals("locale") || argumentNames().contains(selector)) {
      selector += "_";
    }
    return selector;
  }

  @Override
  public CodeBlock body(CodeBlock call) {
    List<String> names = argumentNames();
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("switch ($L)", selectorName());
    for (EnumAccessor.Constant constant : accessor.constants()) {
      List<String> arguments = constant.argumentIndexes().stream().map(names::get).toList();
      body.add("case $L:\n", constant.name())
          .indent()
          .add(TextSource.returnText(call, constant.key(), arguments))
          .unindent();
    }
    return body.add("default:\n")
        .indent()
        .add("throw new $T(\n", IllegalArgumentException.class)
        .add(
            "    $L.name() + $S);\n",
            selectorName(),
            " has no text, because it was added to "
                + accessor.option().simpleName()
                + " after this class was generated.")
        .unindent()
        .endControlFlow()
        .build();
  }
}
