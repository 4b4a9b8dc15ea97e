package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.XmlElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Maps the Android Lint issue ids in {@code tools:ignore} attributes to L10nGen's rules. */
final class AndroidLintIds {
  private AndroidLintIds() {}

  /**
   * Returns the {@code l10ngen:ignore} directive that is equivalent to these elements' {@code
   * tools:ignore} attributes, preceded by a line break, or "" if no rule matches.
   */
  static String toIgnoreDirective(List<XmlElement> elements) {
    Set<String> ids = new LinkedHashSet<>();
    for (XmlElement element : elements) {
      for (String id :
          element.attribute("ignore").map(it -> it.split(",", -1)).orElse(new String[0])) {
        ids.addAll(toRuleIds(id.strip()));
      }
    }
    return ids.isEmpty() ? "" : "\nl10ngen:ignore " + String.join(", ", ids);
  }

  private static List<String> toRuleIds(String id) {
    return switch (id) {
      case "all" -> Rule.configurableIds();
      case "MissingTranslation" -> idsOf(Rule.MISSING_KEY);
      case "ExtraTranslation" -> idsOf(Rule.REDUNDANT_KEY, Rule.DO_NOT_TRANSLATE);
      case "Untranslatable" -> idsOf(Rule.DO_NOT_TRANSLATE);
      case "InconsistentArrays" -> idsOf(Rule.ARRAY_LENGTH);
      case "UnusedResources" -> idsOf(Rule.UNUSED_KEY);
      case "DuplicateDefinition" -> idsOf(Rule.DUPLICATE_KEY);
      case "ImpliedQuantity" -> idsOf(Rule.IMPLIED_QUANTITY);
      case "MissingQuantity", "UnusedQuantity" -> idsOf(Rule.PLURAL_CATEGORY);
      case "StringFormatCount" -> idsOf(Rule.PLACEHOLDER_DROPPED, Rule.PLACEHOLDER_MISMATCH);
      case "StringFormatMatches" -> idsOf(Rule.PLACEHOLDER_MISMATCH);
      case "StringFormatInvalid" -> idsOf(Rule.PLACEHOLDER_STYLE, Rule.PLACEHOLDER_MISMATCH);
      default -> List.of();
    };
  }

  private static List<String> idsOf(Rule... rules) {
    return Stream.of(rules).map(Rule::id).toList();
  }
}
