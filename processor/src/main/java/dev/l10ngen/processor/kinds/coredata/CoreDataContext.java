package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds the SwiftGen-compatible context that templates receive for one Core Data model. */
record CoreDataContext(CoreDataModel model) {
  Map<String, Object> fields() {
    Map<String, Object> entities = SwiftStringOrder.newSortedMap();
    model.entities().forEach((name, entity) -> entities.put(name, entityFields(entity)));
    Map<String, List<Object>> requests = SwiftStringOrder.newSortedMap();
    for (CoreDataModel.FetchRequest request : model.fetchRequests()) {
      requests
          .computeIfAbsent(request.entityName(), unused -> new ArrayList<>())
          .add(fetchRequestFields(request));
    }
    return new TreeMap<>(
        Map.of(
            "configurations",
            model.configurations(),
            "entities",
            entities,
            "fetchRequests",
            requests));
  }

  private Map<String, Object> entityFields(CoreDataModel.Entity entity) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", entity.name());
    fields.put("className", entity.className());
    fields.put("isAbstract", entity.isAbstract());
    fields.put("superEntity", entity.parentName());
    fields.put("shouldGenerateCode", !entity.isGeneratedByXcode());
    fields.put(
        "attributes", entity.attributes().stream().map(CoreDataContext::attributeFields).toList());
    fields.put(
        "relationships",
        entity.relationships().stream().map(CoreDataContext::relationshipFields).toList());
    fields.put(
        "fetchedProperties",
        entity.fetchedProperties().stream().map(this::fetchedPropertyFields).toList());
    fields.put("uniquenessConstraints", entity.uniquenessConstraints());
    fields.put("userInfo", entity.userInfo());
    return fields;
  }

  private static Map<String, Object> propertyFields(
      CoreDataModel.Property property, String propertyType) {
    return new TreeMap<>(
        Map.of(
            "name",
            property.name(),
            "propertyType",
            propertyType,
            "isOptional",
            property.isOptional(),
            "userInfo",
            property.userInfo()));
  }

  private static Map<String, Object> storedPropertyFields(
      CoreDataModel.Property property, String propertyType) {
    Map<String, Object> fields = propertyFields(property, propertyType);
    fields.put("isIndexed", property.isIndexed());
    fields.put("isTransient", property.isTransient());
    return fields;
  }

  private static Map<String, Object> attributeFields(CoreDataModel.Attribute attribute) {
    Map<String, Object> fields = storedPropertyFields(attribute.property(), "attribute");
    fields.put("type", attribute.type().id());
    fields.put("typeName", attribute.typeName());
    fields.put("customClassName", attribute.customClass());
    fields.put("isDerived", attribute.isDerived());
    fields.put("usesScalarValueType", attribute.isScalar());
    return fields;
  }

  private static Map<String, Object> relationshipFields(CoreDataModel.Relationship relationship) {
    Map<String, Object> fields = storedPropertyFields(relationship.property(), "relationship");
    fields.put("destinationEntity", relationship.destination());
    fields.put("isToMany", relationship.isToMany());
    fields.put("isOrdered", relationship.isOrdered());
    relationship
        .inverse()
        .ifPresent(
            it ->
                fields.put(
                    "inverseRelationship",
                    new TreeMap<>(Map.of("name", it.name(), "entityName", it.entityName()))));
    return fields;
  }

  private Map<String, Object> fetchedPropertyFields(CoreDataModel.FetchedProperty fetched) {
    Map<String, Object> fields = propertyFields(fetched.property(), "fetchedProperty");
    fields.put("fetchRequest", fetchRequestFields(fetched.request()));
    return fields;
  }

  private Map<String, Object> fetchRequestFields(CoreDataModel.FetchRequest request) {
    Map<String, Object> fields = new TreeMap<>();
    if (!model.entities().containsKey(request.entityName())) {
      return fields;
    }
    fields.put("name", request.name());
    fields.put("entity", request.entityName());
    fields.put("predicateString", request.predicate());
    fields.put("substitutionVariables", PredicateVariableFinder.findVariableTypes(request, model));
    fields.put(
        "resultType",
        switch (request.resultType()) {
          case OBJECT -> "Object";
          case OBJECT_ID -> "Object ID";
          case DICTIONARY -> "Dictionary";
        });
    fields.put("fetchLimit", request.limit());
    fields.put("fetchBatchSize", request.batchSize());
    fields.put("includeSubentities", request.includesSubentities());
    fields.put("includePropertyValues", request.includesPropertyValues());
    fields.put("includesPendingChanges", request.includesPendingChanges());
    fields.put("returnsObjectsAsFaults", request.returnsFaults());
    fields.put("returnDistinctResults", request.returnsDistinctResults());
    return fields;
  }
}
