package dev.l10ngen.core.accessors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Declaration;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The arguments that the texts of an enum's constants share. The text with the most arguments
 * defines them, and each other text may use any of them.
 */
final class SharedArguments {
  private static final Problem OTHER_ARGUMENTS =
      new Problem(
          Rule.ENUM_KEY,
          "\"{0}\" takes other arguments than \"{1}\", but one accessor must serve both",
          "Give both texts the same l10ngen:params directive.");

  private final IndexedKey widest;
  private final List<Signature.Parameter> parameters;

  SharedArguments(Collection<IndexedKey> keys) {
    // A text that declares its parameters has the better names.
    widest =
        Collections.max(
            keys,
            Comparator.comparingInt((IndexedKey it) -> it.signature().parameters().size())
                .thenComparing(it -> it.entry().comments().declaresParameters()));
    parameters = new ArrayList<>(widest.signature().parameters());
  }

  Signature signature() {
    return new Signature(List.copyOf(parameters));
  }

  /**
   * Narrows the shared types to those that a key needs, and returns the index of the shared
   * argument that supplies each of the key's own.
   */
  List<Integer> add(IndexedKey key) throws InvalidInputException {
    List<Signature.Parameter> own = key.signature().parameters();
    List<String> sharedNames =
        widest.signature().parameters().stream().map(SharedArguments::nameOf).toList();
    boolean isNamed =
        !sharedNames.contains("") && own.stream().noneMatch(it -> nameOf(it).isEmpty());
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      int index =
          isNamed && key.index() != widest.index() ? sharedNames.indexOf(nameOf(own.get(i))) : i;
      Optional<Signature.Parameter> merged =
          index < 0 ? Optional.empty() : merge(parameters.get(index), own.get(i));
      if (merged.isEmpty()) {
        throw new InvalidInputException(
            OTHER_ARGUMENTS
                .at(key.entry().position(), key.name(), widest.name())
                .withKey(key.name()));
      }
      parameters.set(index, merged.get());
      indexes.add(index);
    }
    return indexes;
  }

  /** Returns the argument with the narrower of the two types, or empty if no type suits both. */
  private static Optional<Signature.Parameter> merge(
      Signature.Parameter shared, Signature.Parameter own) {
    if (own.isUntyped() || canSupply(shared, own)) {
      return Optional.of(shared);
    }
    if (!shared.isUntyped() && !canSupply(own, shared)) {
      return Optional.empty();
    }
    Optional<Declaration> declaration =
        shared.declaration().map(it -> it.withType(own.declaredType())).or(own::declaration);
    return Optional.of(
        new Signature.Parameter(own.type(), own.style(), shared.name(), declaration));
  }

  private static boolean canSupply(Signature.Parameter supplier, Signature.Parameter consumer) {
    if (consumer.declaredType().isPresent()) {
      return consumer.declaredType().equals(supplier.declaredType());
    }
    return supplier
        .declaredType()
        .map(
            type ->
                consumer
                    .style()
                    .map(it -> it.accepts(type))
                    .orElse(type.kind().isPrimitiveInteger()))
        .orElse(
            supplier.type() == consumer.type()
                || (supplier.type() == ArgumentType.INT && consumer.type() == ArgumentType.LONG));
  }

  private static String nameOf(Signature.Parameter parameter) {
    return parameter.declaration().map(Declaration::name).orElse(parameter.name());
  }
}
