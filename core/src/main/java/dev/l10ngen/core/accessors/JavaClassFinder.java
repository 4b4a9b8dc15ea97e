package dev.l10ngen.core.accessors;

import java.util.Optional;

/** Looks up the user's classes, such as the enum of an {@code @EnumKeys}. */
public interface JavaClassFinder {
  /** Returns the class with this qualified name, in which a nested class follows a dot. */
  Optional<JavaClass> find(String name);

  /**
   * Returns whether code can use {@code @Deprecated(forRemoval = true)}, which Java 8 and older
   * Android SDKs lack.
   */
  default boolean hasDeprecatedForRemoval() {
    return true;
  }

  /** Returns whether a class that is not found does not exist, which only a compiler can tell. */
  default boolean isComplete() {
    return false;
  }
}
