package dev.l10ngen.processor.kinds.coredata;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One version of a Core Data model.
 *
 * @param configurations the names of the entities in each
 */
record CoreDataModel(
    Map<String, Entity> entities,
    Map<String, List<String>> configurations,
    List<FetchRequest> fetchRequests) {

  /**
   * An entity.
   *
   * @param className without its module; "" if it has no class of its own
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

  /** What every sort of property has. */
  record Property(
      String name,
      boolean isOptional,
      boolean isIndexed,
      boolean isTransient,
      Map<String, Object> userInfo) {}

  /** An attribute. {@code customClass} is "" unless a transformable one names it. */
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

  /** A relationship to the entity of the name {@code destination}. */
  record Relationship(
      Property property,
      String destination,
      boolean isToMany,
      boolean isOrdered,
      Optional<InverseRelationship> inverse) {}

  /** The relationship that leads back. */
  record InverseRelationship(String name, String entityName) {}

  /** A property whose objects a request finds. */
  record FetchedProperty(Property property, FetchRequest request) {}

  /** A stored request. */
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

  /** What a request returns. */
  enum ResultType {
    OBJECT,
    OBJECT_ID,
    DICTIONARY
  }
}
