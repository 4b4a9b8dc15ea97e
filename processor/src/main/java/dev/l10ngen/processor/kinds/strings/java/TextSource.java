package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.syntax.printf.JavaFormatSpecifier;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What a group of accessors with one name shows: the text of a key, or that of an enum's constant.
 */
sealed interface TextSource permits KeyTextSource, EnumTextSource {
  String name();

  /** Returns the first paragraph of each accessor's Javadoc. */
  String summary();

  /** Returns the further paragraphs, which only the first accessor has. */
  String details();

  /** Returns the entry at which a problem with the accessors is reported. */
  TableEntry entry();

  /** Returns the arguments of the text. */
  Signature signature();

  /** Returns the name of each argument, in the order of their positions. */
  List<String> argumentNames();

  /** Returns the indexes of the arguments that {@code %x} or {@code %o} shows. */
  List<Integer> bitArguments();

  /** Returns the parameter that selects the text, which precedes the arguments. */
  default Optional<ParameterSpec> selector() {
    return Optional.empty();
  }

  /** Returns the qualified names of the parameters' types, other than the well-known ones. */
  default List<String> appClasses() {
    return Stream.concat(
            selector().map(it -> it.type().toString()).stream(),
            signature().parameters().stream()
                .flatMap(it -> it.declaredType().stream())
                .filter(it -> it.kind() == DeclaredType.Kind.UNKNOWN)
                .map(DeclaredType::name))
        .toList();
  }

  /**
   * Returns an accessor's body.
   *
   * @param call the start of the call to the runtime, such as {@code TEXTS.format(locale, }
   */
  CodeBlock body(CodeBlock call);

  default boolean isList() {
    return false;
  }

  default boolean isStale() {
    return false;
  }

  static List<Integer> bitArgumentsOf(IndexedKey key) {
    return key.entry().text().argumentUses().stream()
        .filter(it -> it.style() instanceof JavaFormatSpecifier style && style.showsBits())
        .map(it -> it.argument() - 1)
        .toList();
  }

  /** Returns the statement that completes {@code call} with a key's index and its arguments. */
  static CodeBlock returnText(CodeBlock call, IndexedKey key, List<String> arguments) {
    StringJoiner list = new StringJoiner(", ").add(Integer.toString(key.index()));
    arguments.forEach(list::add);
    return CodeBlock.of("return $L$L);\n", call, list);
  }
}
