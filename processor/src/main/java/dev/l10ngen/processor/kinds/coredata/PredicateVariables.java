package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftOrder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variables that a request's predicate compares a key path with, as in {@code name == $NAME}.
 */
final class PredicateVariables {
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<![\\w.@$])([\\w.@]++)\\s*+(?:[=!<>]{1,2}+|(?i:BEGINSWITH|ENDSWITH|CONTAINS|LIKE|MATCHES|IN|BETWEEN))"
              + "\\s*+(?:\\[\\w++]\\s*+)?\\$(\\w++)(?![.(])",
          Pattern.UNICODE_CHARACTER_CLASS);

  private PredicateVariables() {}

  /** Each with the Swift type of its key path. */
  static Map<String, String> of(Model.FetchRequest request, Model model) {
    Map<String, String> types = SwiftOrder.map();
    Model.Entity entity = model.entities().get(request.entity());
    Matcher comparison = COMPARISON.matcher(QUOTED.matcher(request.predicate()).replaceAll("''"));
    while (entity != null && comparison.find()) {
      types.putIfAbsent(comparison.group(2), typeAt(comparison.group(1), entity, model));
    }
    return types;
  }

  /** As in SwiftGen, a name that the entity itself lacks is passed over. */
  private static String typeAt(String keyPath, Model.Entity start, Model model) {
    Model.Entity entity = start;
    for (String name : keyPath.split("\\.", -1)) {
      for (Model.Attribute attribute : entity.attributes()) {
        if (attribute.property().name().equals(name)) {
          return attribute.typeName();
        }
      }
      Optional<Model.Relationship> link =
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
