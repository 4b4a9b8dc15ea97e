package dev.l10ngen.core.model;

import java.util.Optional;

/**
 * One item of an {@code l10ngen:params} directive, such as {@code int count}.
 *
 * @param index its place in the directive, and so among the accessor's parameters, counted from 0
 */
public record Declaration(int index, String name, Optional<DeclaredType> type) {
  public Declaration withType(Optional<DeclaredType> newType) {
    return new Declaration(index, name, newType);
  }

  @Override
  public String toString() {
    return type.map(it -> it.shortName() + " ").orElse("") + name;
  }
}
