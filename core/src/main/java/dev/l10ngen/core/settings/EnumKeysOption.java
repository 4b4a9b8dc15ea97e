package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.DeclaredType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Requests an accessor that takes an enum, whose constants have the keys that start with a prefix.
 *
 * @param typeName the enum's qualified name
 */
public record EnumKeysOption(String prefix, String typeName) {
  private static final Problem INVALID =
      new Problem(
          Rule.SETUP,
          "enums cannot be \"{0}\"",
          "Give a prefix and an enum that is in a package, as in order.status=com.example.Status.");

  /** Parses items such as {@code order.status=com.example.Status}, with commas between them. */
  static List<EnumKeysOption> parseAll(String text) throws InvalidInputException {
    Set<EnumKeysOption> options = new LinkedHashSet<>();
    for (String item : text.isBlank() ? new String[0] : text.split(",", -1)) {
      int separator = item.lastIndexOf('=');
      String prefix = item.substring(0, Math.max(separator, 0)).strip().replaceFirst("[-._]+$", "");
      String typeName = item.substring(separator + 1).strip();
      if (prefix.isEmpty() || !DeclaredType.isQualifiedName(typeName)) {
        throw new InvalidInputException(INVALID.withoutPosition(item.strip()));
      }
      options.add(new EnumKeysOption(prefix, typeName));
    }
    return List.copyOf(options);
  }

  public String simpleName() {
    return typeName.substring(typeName.lastIndexOf('.') + 1);
  }
}
