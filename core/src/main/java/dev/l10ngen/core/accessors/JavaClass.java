package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.DateField;
import dev.l10ngen.core.model.DeclaredType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A class that a directive or an option names.
 *
 * @param supertypes the qualified names of all its superclasses and interfaces
 * @param enumConstants the constants in their order, if it is an enum
 */
public record JavaClass(String name, Set<String> supertypes, Optional<List<String>> enumConstants) {
  /** Returns this class as a declared type, whose kind follows from what it implements. */
  public DeclaredType toDeclaredType() {
    if (supertypes.contains("java.time.temporal.TemporalAccessor")
        || supertypes.contains("java.util.Date")) {
      return new DeclaredType(name, DeclaredType.Kind.DATE_OR_TIME, DateField.ALL);
    }
    DeclaredType.Kind kind =
        Stream.of(
                "java.lang.Number", "dev.l10ngen.runtime.CurrencyAmount", "java.lang.CharSequence")
            .filter(supertypes::contains)
            .findFirst()
            .flatMap(DeclaredType::parse)
            .map(DeclaredType::kind)
            .orElse(enumConstants.isPresent() ? DeclaredType.Kind.ENUM : DeclaredType.Kind.OTHER);
    return new DeclaredType(name, kind, Set.of());
  }
}
