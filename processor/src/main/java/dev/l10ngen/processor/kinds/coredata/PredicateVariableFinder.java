package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the variables that the predicate of a fetch request compares with a key path, as in {@code
 * name == $NAME}.
 */
final class PredicateVariableFinder {
  private static final Pattern STRING_LITERAL =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<![\\w.@$])([\\w.@]++)\\s*+(?:[=!<>]{1,2}+|(?i:BEGINSWITH|ENDSWITH|CONTAINS|LIKE|MATCHES|IN|BETWEEN))"
              + "\\s*+(?:\\[\\w++]\\s*+)?\\$(\\w++)(?![.(])",
          Pattern.UNICODE_CHARACTER_CLASS);

  private PredicateVariableFinder() {}

  /** Maps the name of each variable to the Swift type of the key path that it is compared with. */
  static Map<String, String> findVariableTypes(
      CoreDataModel.FetchRequest request, CoreDataModel model) {
    Map<String, String> types = SwiftStringOrder.newSortedMap();
    CoreDataModel.Entity entity = model.entities().get(request.entityName());
    Matcher comparison =
        COMPARISON.matcher(STRING_LITERAL.matcher(request.predicate()).replaceAll("''"));
    while (entity != null && comparison.find()) {
      types.putIfAbsent(
          comparison.group(2), resolveKeyPathType(comparison.group(1), entity, model));
    }
    return types;
  }

  /**
   * Returns the Swift type of a key path, or "" if it is unknown. As in SwiftGen, a name that the
   * entity itself does not declare is skipped.
   */
  private static String resolveKeyPathType(
      String keyPath, CoreDataModel.Entity start, CoreDataModel model) {
    CoreDataModel.Entity entity = start;
    for (String name : keyPath.split("\\.", -1)) {
      for (CoreDataModel.Attribute attribute : entity.attributes()) {
        if (attribute.property().name().equals(name)) {
          return attribute.typeName();
        }
      }
      Optional<CoreDataModel.Relationship> relationship =
          entity.relationships().stream()
              .filter(it -> it.property().name().equals(name))
              .findFirst();
      entity =
          relationship.isPresent()
              ? model.entities().get(relationship.get().destination())
              : entity;
      if (entity == null) {
        return "";
      }
    }
    return entity.className();
  }
}
