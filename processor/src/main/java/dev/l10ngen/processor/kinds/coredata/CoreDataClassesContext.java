package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Builds the context field {@code classes} for the bundled Core Data template: the classes to
 * generate for one model, with their Swift types resolved.
 */
record CoreDataClassesContext(CoreDataModel model) {
  private static final String BASE_CLASS = "NSManagedObject";

  /**
   * Returns the fields of each class. It skips an entity if Xcode generates its class or if it has
   * no usable custom class.
   */
  Stream<Map<String, Object>> classes() {
    return model.entities().values().stream()
        .filter(CoreDataClassesContext::shouldGenerateClass)
        .map(this::classFields);
  }

  private static boolean shouldGenerateClass(CoreDataModel.Entity entity) {
    String name = entity.className();
    return !entity.isGeneratedByXcode()
        && !name.isEmpty()
        && !name.contains(".")
        && !name.equals(BASE_CLASS);
  }

  private Map<String, Object> classFields(CoreDataModel.Entity entity) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("entityName", entity.name());
    fields.put("className", entity.className());
    fields.put("superclass", classNameOf(entity.parentName()));
    fields.put(
        "overrides", ancestors(entity).anyMatch(CoreDataClassesContext::shouldGenerateClass));
    fields.put(
        "isFinal",
        !entity.isAbstract()
            && model.entities().values().stream()
                .noneMatch(it -> it.parentName().equals(entity.name())));
    List<Map<String, Object>> properties = new ArrayList<>();
    entity.attributes().forEach(it -> properties.add(attributeFields(it)));
    entity
        .relationships()
        .forEach(
            it ->
                properties.add(
                    managedPropertyFields(
                        it.property(), relationshipType(it), it.property().isOptional())));
    entity
        .fetchedProperties()
        .forEach(
            it ->
                properties.add(
                    managedPropertyFields(
                        it.property(), "[" + classNameOf(it.request().entityName()) + "]", false)));
    fields.put("properties", properties);
    fields.put(
        "collections",
        entity.relationships().stream()
            .filter(CoreDataModel.Relationship::isToMany)
            .map(this::collectionFields)
            .toList());
    fields.put(
        "requests",
        model.fetchRequests().stream()
            .filter(it -> it.entityName().equals(entity.name()))
            .map(this::fetchRequestFields)
            .toList());
    return fields;
  }

  /** Returns the ancestors of an entity. It stops at a cycle, which a corrupt model can contain. */
  private Stream<CoreDataModel.Entity> ancestors(CoreDataModel.Entity entity) {
    Map<String, CoreDataModel.Entity> ancestorsByName = new LinkedHashMap<>();
    CoreDataModel.Entity next = model.entities().get(entity.parentName());
    while (next != null && ancestorsByName.put(next.name(), next) == null) {
      next = model.entities().get(next.parentName());
    }
    return ancestorsByName.values().stream();
  }

  private String classNameOf(String entityName) {
    CoreDataModel.Entity entity = model.entities().get(entityName);
    return entity == null || entity.className().isEmpty() ? BASE_CLASS : entity.className();
  }

  private String relationshipType(CoreDataModel.Relationship relationship) {
    String destinationClass = classNameOf(relationship.destination());
    return !relationship.isToMany()
        ? destinationClass
        : relationship.isOrdered() ? "NSOrderedSet" : "Set<" + destinationClass + ">";
  }

  private static Map<String, Object> managedPropertyFields(
      CoreDataModel.Property property, String type, boolean isOptional) {
    return new TreeMap<>(
        Map.of("name", property.name(), "type", type, "isOptional", isOptional, "isManaged", true));
  }

  /**
   * Returns the fields of an attribute. An optional scalar or an enum with a raw value needs
   * explicit accessors instead of {@code @NSManaged}, because Objective-C cannot represent it.
   */
  private static Map<String, Object> attributeFields(CoreDataModel.Attribute attribute) {
    CoreDataModel.Property property = attribute.property();
    Object rawType = property.userInfo().get("RawType");
    boolean isRaw = ContextValues.isTruthy(rawType);
    boolean isOptional =
        isRaw
            ? !ContextValues.isTruthy(property.userInfo().get("unwrapOptional"))
            : property.isOptional();
    Map<String, Object> fields =
        managedPropertyFields(
            property, isRaw ? ContextValues.asString(rawType) : attribute.typeName(), isOptional);
    fields.put(
        "isManaged", !isRaw && !attribute.isDerived() && !(attribute.isScalar() && isOptional));
    fields.put("isRaw", isRaw);
    fields.put("isReadOnly", attribute.isDerived());
    return fields;
  }

  private Map<String, Object> collectionFields(CoreDataModel.Relationship relationship) {
    return Map.of(
        "Name",
        IdentifierCase.upperFirst(relationship.property().name()),
        "item",
        classNameOf(relationship.destination()),
        "type",
        relationshipType(relationship),
        "isOrdered",
        relationship.isOrdered());
  }

  private Map<String, Object> fetchRequestFields(CoreDataModel.FetchRequest request) {
    List<Map<String, String>> variables = new ArrayList<>();
    PredicateVariableFinder.findVariableTypes(request, model)
        .forEach(
            (name, type) ->
                variables.add(Map.of("name", name, "type", type.isEmpty() ? BASE_CLASS : type)));
    String result =
        switch (request.resultType()) {
          case OBJECT -> classNameOf(request.entityName());
          case OBJECT_ID -> "NSManagedObjectID";
          case DICTIONARY -> "[String: Any]";
        };
    return Map.of("name", request.name(), "variables", variables, "result", result);
  }
}
