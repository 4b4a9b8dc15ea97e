package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one version of a Core Data model from its XML file, which is named {@code contents}. */
final class CoreDataModelReader {
  private CoreDataModelReader() {}

  static CoreDataModel read(SourceFile contents) throws InvalidInputException {
    CoreDataElement root = new CoreDataElement(XmlElementReader.read(contents));
    if (!root.xml().name().equals("model")) {
      throw new InvalidInputException(CoreDataProblems.NOT_A_MODEL.at(root.xml().position()));
    }
    Map<String, CoreDataModel.Entity> entities = SwiftStringOrder.newSortedMap();
    root.readChildren("entity", CoreDataModelReader::readEntity)
        .forEach(it -> entities.putIfAbsent(it.name(), it));
    Map<String, List<String>> configurations = SwiftStringOrder.newSortedMap();
    configurations.put("Default", List.copyOf(entities.keySet()));
    for (CoreDataElement configuration : root.readChildren("configuration", it -> it)) {
      List<String> members =
          configuration.readChildren("memberEntity", it -> it.requiredAttribute("name"));
      members.sort(SwiftStringOrder::compare);
      configurations.put(configuration.requiredAttribute("name"), members);
    }
    return new CoreDataModel(
        entities,
        configurations,
        root.readChildren("fetchRequest", CoreDataModelReader::readFetchRequest));
  }

  private static CoreDataModel.Entity readEntity(CoreDataElement entity)
      throws InvalidInputException {
    String qualifiedClassName = entity.stringAttribute("representedClassName");
    return new CoreDataModel.Entity(
        entity.requiredAttribute("name"),
        qualifiedClassName.substring(qualifiedClassName.indexOf('.') + 1),
        entity.booleanAttribute("isAbstract", false),
        entity.stringAttribute("parentEntity"),
        List.of("class", "category").contains(entity.stringAttribute("codeGenerationType")),
        entity.readChildren("attribute", CoreDataModelReader::readAttribute),
        entity.readChildren("relationship", CoreDataModelReader::readRelationship),
        entity.readChildren("fetchedProperty", CoreDataModelReader::readFetchedProperty),
        entity.readNestedChildren(
            "uniquenessConstraints",
            "uniquenessConstraint",
            constraint ->
                constraint.readChildren("constraint", it -> it.requiredAttribute("value"))),
        entity.readUserInfo());
  }

  private static CoreDataModel.Property readProperty(CoreDataElement property)
      throws InvalidInputException {
    return new CoreDataModel.Property(
        property.requiredAttribute("name"),
        property.booleanAttribute("optional", false),
        property.booleanAttribute("indexed", false),
        property.booleanAttribute("transient", false),
        property.readUserInfo());
  }

  private static CoreDataModel.Attribute readAttribute(CoreDataElement attribute)
      throws InvalidInputException {
    CoreDataModel.Property property = readProperty(attribute);
    String id = attribute.requiredAttribute("attributeType");
    Optional<AttributeType> type = AttributeType.fromId(id);
    if (type.isEmpty()) {
      String knownTypes =
          Stream.of(AttributeType.values())
              .map(AttributeType::id)
              .collect(Collectors.joining(", "));
      throw new InvalidInputException(
          CoreDataProblems.UNKNOWN_ATTRIBUTE_TYPE.at(
              attribute.xml().position(), property.name(), id, knownTypes));
    }
    return new CoreDataModel.Attribute(
        property,
        type.get(),
        attribute.booleanAttribute("usesScalarValueType", false),
        attribute.booleanAttribute("derived", false),
        attribute.stringAttribute("customClassName"));
  }

  private static CoreDataModel.Relationship readRelationship(CoreDataElement relationship)
      throws InvalidInputException {
    boolean hasNoInverse =
        relationship.stringAttribute("inverseName").isEmpty()
            && relationship.stringAttribute("inverseEntity").isEmpty();
    return new CoreDataModel.Relationship(
        readProperty(relationship),
        relationship.requiredAttribute("destinationEntity"),
        relationship.booleanAttribute("toMany", false),
        relationship.booleanAttribute("ordered", false),
        hasNoInverse
            ? Optional.empty()
            : Optional.of(
                new CoreDataModel.InverseRelationship(
                    relationship.requiredAttribute("inverseName"),
                    relationship.requiredAttribute("inverseEntity"))));
  }

  private static CoreDataModel.FetchedProperty readFetchedProperty(CoreDataElement fetched)
      throws InvalidInputException {
    List<CoreDataModel.FetchRequest> requests =
        fetched.readChildren("fetchRequest", CoreDataModelReader::readFetchRequest);
    if (requests.isEmpty()) {
      throw fetched.missingItemError("fetchRequest");
    }
    return new CoreDataModel.FetchedProperty(readProperty(fetched), requests.get(0));
  }

  private static CoreDataModel.FetchRequest readFetchRequest(CoreDataElement request)
      throws InvalidInputException {
    return new CoreDataModel.FetchRequest(
        request.requiredAttribute("name"),
        request.requiredAttribute("entity"),
        request.stringAttribute("predicateString"),
        switch (request.stringAttribute("resultType")) {
          case "1" -> CoreDataModel.ResultType.OBJECT_ID;
          case "2" -> CoreDataModel.ResultType.DICTIONARY;
          default -> CoreDataModel.ResultType.OBJECT;
        },
        request.longAttribute("fetchLimit"),
        request.longAttribute("fetchBatchSize"),
        request.booleanAttribute("includeSubentities", true),
        request.booleanAttribute("includePropertyValues", true),
        request.booleanAttribute("includesPendingChanges", true),
        request.booleanAttribute("returnObjectsAsFaults", true),
        request.booleanAttribute("returnDistinctResults", false));
  }
}
