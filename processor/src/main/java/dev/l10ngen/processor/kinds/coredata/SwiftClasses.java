package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.naming.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the bundled template sees of a model: the classes to write, with their types worked out. */
record SwiftClasses(Model model) {
  private static final String BASE = "NSManagedObject";

  /** Not for an entity whose class is Xcode's to write, or that has none to speak of. */
  Stream<Map<String, Object>> all() {
    return model.entities().values().stream().filter(SwiftClasses::isOurs).map(this::describe);
  }

  private static boolean isOurs(Model.Entity entity) {
    String name = entity.className();
    return !entity.isXcodes() && !name.isEmpty() && !name.contains(".") && !name.equals(BASE);
  }

  private Map<String, Object> describe(Model.Entity entity) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("entityName", entity.name());
    fields.put("className", entity.className());
    fields.put("superclass", classOf(entity.parent()));
    fields.put("overrides", ancestors(entity).anyMatch(SwiftClasses::isOurs));
    fields.put(
        "isFinal",
        !entity.isAbstract()
            && model.entities().values().stream()
                .noneMatch(it -> it.parent().equals(entity.name())));
    List<Map<String, Object>> properties = new ArrayList<>();
    entity.attributes().forEach(it -> properties.add(attribute(it)));
    entity
        .relationships()
        .forEach(
            it -> properties.add(managed(it.property(), typeOf(it), it.property().isOptional())));
    entity
        .fetchedProperties()
        .forEach(
            it ->
                properties.add(
                    managed(it.property(), "[" + classOf(it.request().entity()) + "]", false)));
    fields.put("properties", properties);
    fields.put(
        "collections",
        entity.relationships().stream()
            .filter(Model.Relationship::isToMany)
            .map(this::collection)
            .toList());
    fields.put(
        "requests",
        model.fetchRequests().stream()
            .filter(it -> it.entity().equals(entity.name()))
            .map(this::request)
            .toList());
    return fields;
  }

  /** A damaged model can lead in a circle. */
  private Stream<Model.Entity> ancestors(Model.Entity entity) {
    Map<String, Model.Entity> found = new LinkedHashMap<>();
    Model.Entity next = model.entities().get(entity.parent());
    while (next != null && found.put(next.name(), next) == null) {
      next = model.entities().get(next.parent());
    }
    return found.values().stream();
  }

  private String classOf(String entityName) {
    Model.Entity entity = model.entities().get(entityName);
    return entity == null || entity.className().isEmpty() ? BASE : entity.className();
  }

  private String typeOf(Model.Relationship link) {
    String one = classOf(link.destination());
    return !link.isToMany() ? one : link.isOrdered() ? "NSOrderedSet" : "Set<" + one + ">";
  }

  private static Map<String, Object> managed(
      Model.Property property, String type, boolean isOptional) {
    return new TreeMap<>(
        Map.of("name", property.name(), "type", type, "isOptional", isOptional, "isManaged", true));
  }

  /** Objective-C has no optional number and no enum with a raw value, so those need accessors. */
  private static Map<String, Object> attribute(Model.Attribute attribute) {
    Model.Property property = attribute.property();
    Object rawType = property.userInfo().get("RawType");
    boolean isRaw = Values.isTrue(rawType);
    boolean isOptional =
        isRaw ? !Values.isTrue(property.userInfo().get("unwrapOptional")) : property.isOptional();
    Map<String, Object> fields =
        managed(property, isRaw ? Values.text(rawType) : attribute.typeName(), isOptional);
    fields.put(
        "isManaged", !isRaw && !attribute.isDerived() && !(attribute.isScalar() && isOptional));
    fields.put("isRaw", isRaw);
    fields.put("isReadOnly", attribute.isDerived());
    return fields;
  }

  private Map<String, Object> collection(Model.Relationship link) {
    return Map.of(
        "Name",
        Words.upperFirst(link.property().name()),
        "item",
        classOf(link.destination()),
        "type",
        typeOf(link),
        "isOrdered",
        link.isOrdered());
  }

  private Map<String, Object> request(Model.FetchRequest request) {
    List<Map<String, String>> variables = new ArrayList<>();
    PredicateVariables.of(request, model)
        .forEach(
            (name, type) ->
                variables.add(Map.of("name", name, "type", type.isEmpty() ? BASE : type)));
    String result =
        switch (request.resultType()) {
          case OBJECT -> classOf(request.entity());
          case OBJECT_ID -> "NSManagedObjectID";
          case DICTIONARY -> "[String: Any]";
        };
    return Map.of("name", request.name(), "variables", variables, "result", result);
  }
}
