package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variables that a request's predicate compares a key path with, as in {@code name == $NAME}.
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

  /** Each with the Swift type of its key path. */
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

  /** As in SwiftGen, a name that the entity itself lacks is passed over. */
  private static String resolveKeyPathType(
      String keyPath, CoreDataModel.Entity start, CoreDataModel model) {
    CoreDataModel.Entity entity = start;
    for (String name : keyPath.split("\\.", -1)) {
      for (CoreDataModel.Attribute attribute : entity.attributes()) {
        if (attribute.property().name().equals(name)) {
          return attribute.typeName();
        }
      }
      Optional<CoreDataModel.Relationship> link =
          entity.relationships().stream()
              .filter(it -> it.property().name().equals(name))
              .findFirst();
      entity = link.isPresent() ? model.entities().get(link.get().destination()) : entity;
      if (entity == null) {
        return "";
      }
    }
    return entity.className();
  }
}
