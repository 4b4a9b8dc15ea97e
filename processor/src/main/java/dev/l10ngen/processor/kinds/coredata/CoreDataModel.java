package dev.l10ngen.processor.kinds.coredata;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One version of a Core Data model.
 *
 * @param configurations the names of the entities in each configuration
 */
record CoreDataModel(
    Map<String, Entity> entities,
    Map<String, List<String>> configurations,
    List<FetchRequest> fetchRequests) {

  /**
   * An entity.
   *
   * @param className the name of its class without the module, or "" if it has no custom class
   * @param parentName the name of the entity that it inherits from, or ""
   * @param isGeneratedByXcode whether Xcode generates its class
   */
  record Entity(
      String name,
      String className,
      boolean isAbstract,
      String parentName,
      boolean isGeneratedByXcode,
      List<Attribute> attributes,
      List<Relationship> relationships,
      List<FetchedProperty> fetchedProperties,
      List<List<String>> uniquenessConstraints,
      Map<String, Object> userInfo) {}

  /** The settings that attributes, relationships and fetched properties have in common. */
  record Property(
      String name,
      boolean isOptional,
      boolean isIndexed,
      boolean isTransient,
      Map<String, Object> userInfo) {}

  /** An attribute. {@code customClass} is "" unless a transformable attribute specifies one. */
  record Attribute(
      Property property,
      AttributeType type,
      boolean isScalar,
      boolean isDerived,
      String customClass) {
    String typeName() {
      return type == AttributeType.TRANSFORMABLE && !customClass.isEmpty()
          ? customClass
          : type.swiftType(isScalar);
    }
  }

  /** A relationship to the entity named {@code destination}. */
  record Relationship(
      Property property,
      String destination,
      boolean isToMany,
      boolean isOrdered,
      Optional<InverseRelationship> inverse) {}

  /** The relationship that leads back from the destination entity. */
  record InverseRelationship(String name, String entityName) {}

  /** A property whose value is the result of a fetch request. */
  record FetchedProperty(Property property, FetchRequest request) {}

  /** A fetch request that is stored in the model. */
  record FetchRequest(
      String name,
      String entityName,
      String predicate,
      ResultType resultType,
      long limit,
      long batchSize,
      boolean includesSubentities,
      boolean includesPropertyValues,
      boolean includesPendingChanges,
      boolean returnsFaults,
      boolean returnsDistinctResults) {}

  /** The type of the results of a fetch request. */
  enum ResultType {
    OBJECT,
    OBJECT_ID,
    DICTIONARY
  }
}
