package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.io.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Everything in an app's files that may refer to a resource: identifiers, string literals and
 * lookups.
 */
public final class UsageIndex {
  private static final int MAX_NAME_LENGTH = 80;

  private final IdentifierIndex identifiers = new IdentifierIndex();
  private final StringLiteralIndex literals = new StringLiteralIndex();
  private final List<ResourceLookup> lookups = new ArrayList<>();
  private final TextCallIndex textCalls = new TextCallIndex();
  private final NameSearch names;
  private final List<Glob> keptResources = new ArrayList<>();
  private final List<Path> unreadFiles = new ArrayList<>();

  UsageIndex(NameSearch names) {
    this.names = names;
  }

  /** Adds the index of other files, and keeps the lookups in the order of their paths. */
  void addAll(UsageIndex other) {
    identifiers.addAll(other.identifiers);
    literals.addAll(other.literals);
    names.addAll(other.names);
    keptResources.addAll(other.keptResources);
    unreadFiles.addAll(other.unreadFiles);
    Collections.sort(unreadFiles);
    textCalls.addAll(other.textCalls);
    lookups.addAll(other.lookups);
    lookups.sort(Comparator.comparing(it -> it.firstArgument().location().file()));
  }

  public NameSearch names() {
    return names;
  }

  /**
   * Returns the patterns of Android's {@code tools:keep} attributes, such as {@code @string/sky_*}.
   */
  public List<Glob> keptResources() {
    return Collections.unmodifiableList(keptResources);
  }

  void addKeptResources(Glob pattern) {
    keptResources.add(pattern);
  }

  List<Path> unreadFiles() {
    return unreadFiles;
  }

  void addUnreadFile(Path file) {
    unreadFiles.add(file);
  }

  public TextCallIndex textCalls() {
    return textCalls;
  }

  public IdentifierIndex identifiers() {
    return identifiers;
  }

  public StringLiteralIndex literals() {
    return literals;
  }

  public List<ResourceLookup> lookups() {
    return Collections.unmodifiableList(lookups);
  }

  /**
   * Returns whether the app could build {@code name} from parts at run time.
   *
   * @param loosely whether to ignore case and also accept strings that look like sentences
   */
  public boolean canBeBuiltAtRuntime(String name, boolean loosely) {
    for (int i = 1; i < name.length() - 1; i++) {
      char separator = name.charAt(i);
      boolean joinsInLookup = literals.isJoinSeparator(separator, true);
      if (joinsInLookup || literals.isJoinSeparator(separator, false)) {
        String left = name.substring(0, i);
        String right = name.substring(i + 1);
        if ((literals.contains(left) && literals.contains(right))
            || (joinsInLookup && identifiers.contains(left) && identifiers.contains(right))) {
          return true;
        }
      }
    }
    return literals.matchesDynamicString(name, loosely);
  }

  void addLookup(ResourceLookup lookup) {
    lookups.add(lookup);
    if (lookup.firstArgument().parts().size() > 1) {
      literals.addDynamicString(new DynamicString(lookup.firstArgument().parts(), true));
    }
  }

  /**
   * Adds a string literal. A short one without spaces is also added as an identifier, because
   * programs may change the case of a string before they look it up.
   */
  void addLiteral(List<String> parts, List<String> concatenatedParts) {
    literals.addLiteral(parts, concatenatedParts);
    parts.forEach(names::scan);
    if (parts.size() == 1
        && parts.get(0).length() <= MAX_NAME_LENGTH
        && parts.get(0).indexOf(' ') < 0) {
      identifiers.addStandalone(parts.get(0));
    }
  }
}
