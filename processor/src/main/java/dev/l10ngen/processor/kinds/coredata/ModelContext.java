package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What templates see of one model. */
record ModelContext(Model model) {
  Map<String, Object> fields() {
    Map<String, Object> entities = SwiftOrder.map();
    model.entities().forEach((name, entity) -> entities.put(name, entity(entity)));
    Map<String, List<Object>> requests = SwiftOrder.map();
    for (Model.FetchRequest request : model.fetchRequests()) {
      requests.computeIfAbsent(request.entity(), unused -> new ArrayList<>()).add(request(request));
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

  private Map<String, Object> entity(Model.Entity entity) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", entity.name());
    fields.put("className", entity.className());
    fields.put("isAbstract", entity.isAbstract());
    fields.put("superEntity", entity.parent());
    fields.put("shouldGenerateCode", !entity.isXcodes());
    fields.put("attributes", entity.attributes().stream().map(ModelContext::attribute).toList());
    fields.put(
        "relationships", entity.relationships().stream().map(ModelContext::relationship).toList());
    fields.put(
        "fetchedProperties", entity.fetchedProperties().stream().map(this::fetched).toList());
    fields.put("uniquenessConstraints", entity.uniquenessConstraints());
    fields.put("userInfo", entity.userInfo());
    return fields;
  }

  private static Map<String, Object> property(Model.Property property, String sort) {
    return new TreeMap<>(
        Map.of(
            "name",
            property.name(),
            "propertyType",
            sort,
            "isOptional",
            property.isOptional(),
            "userInfo",
            property.userInfo()));
  }

  private static Map<String, Object> stored(Model.Property property, String sort) {
    Map<String, Object> fields = property(property, sort);
    fields.put("isIndexed", property.isIndexed());
    fields.put("isTransient", property.isTransient());
    return fields;
  }

  private static Map<String, Object> attribute(Model.Attribute attribute) {
    Map<String, Object> fields = stored(attribute.property(), "attribute");
    fields.put("type", attribute.type().id());
    fields.put("typeName", attribute.typeName());
    fields.put("customClassName", attribute.customClass());
    fields.put("isDerived", attribute.isDerived());
    fields.put("usesScalarValueType", attribute.isScalar());
    return fields;
  }

  private static Map<String, Object> relationship(Model.Relationship link) {
    Map<String, Object> fields = stored(link.property(), "relationship");
    fields.put("destinationEntity", link.destination());
    fields.put("isToMany", link.isToMany());
    fields.put("isOrdered", link.isOrdered());
    link.inverse()
        .ifPresent(
            it ->
                fields.put(
                    "inverseRelationship",
                    new TreeMap<>(Map.of("name", it.name(), "entityName", it.entity()))));
    return fields;
  }

  private Map<String, Object> fetched(Model.FetchedProperty fetched) {
    Map<String, Object> fields = property(fetched.property(), "fetchedProperty");
    fields.put("fetchRequest", request(fetched.request()));
    return fields;
  }

  private Map<String, Object> request(Model.FetchRequest request) {
    Map<String, Object> fields = new TreeMap<>();
    if (!model.entities().containsKey(request.entity())) {
      return fields;
    }
    fields.put("name", request.name());
    fields.put("entity", request.entity());
    fields.put("predicateString", request.predicate());
    fields.put("substitutionVariables", PredicateVariables.of(request, model));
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
