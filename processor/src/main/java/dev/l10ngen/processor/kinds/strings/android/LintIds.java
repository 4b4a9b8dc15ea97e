package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.XmlElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Our rules for the ids of Android's lint, which {@code tools:ignore} names. */
final class LintIds {
  private LintIds() {}

  /** The directive that says the same as these elements' attributes, or "". */
  static String directive(List<XmlElement> elements) {
    Set<String> ids = new LinkedHashSet<>();
    for (XmlElement element : elements) {
      for (String id :
          element.attribute("ignore").map(it -> it.split(",", -1)).orElse(new String[0])) {
        ids.addAll(rulesOf(id.strip()));
      }
    }
    return ids.isEmpty() ? "" : "\nl10ngen:ignore " + String.join(", ", ids);
  }

  private static List<String> rulesOf(String id) {
    return switch (id) {
      case "all" -> Rule.adjustableIds();
      case "MissingTranslation" -> ids(Rule.MISSING_KEY);
      case "ExtraTranslation" -> ids(Rule.REDUNDANT_KEY);
      case "UnusedResources" -> ids(Rule.UNUSED_KEY);
      case "DuplicateDefinition" -> ids(Rule.DUPLICATE_KEY);
      case "ImpliedQuantity" -> ids(Rule.IMPLIED_QUANTITY);
      case "MissingQuantity", "UnusedQuantity" -> ids(Rule.PLURAL_CATEGORY);
      case "StringFormatCount" -> ids(Rule.PLACEHOLDER_DROPPED, Rule.PLACEHOLDER_MISMATCH);
      case "StringFormatMatches" -> ids(Rule.PLACEHOLDER_MISMATCH);
      case "StringFormatInvalid" -> ids(Rule.PLACEHOLDER_STYLE, Rule.PLACEHOLDER_MISMATCH);
      default -> List.of();
    };
  }

  private static List<String> ids(Rule... rules) {
    return Stream.of(rules).map(Rule::id).toList();
  }
}
