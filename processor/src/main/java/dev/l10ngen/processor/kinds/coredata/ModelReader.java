package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Xml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the file {@code contents} of one version of a model. */
final class ModelReader {
  private ModelReader() {}

  static Model read(SourceFile contents) throws Refusal {
    Element root = new Element(Xml.read(contents));
    if (!root.xml().name().equals("model")) {
      throw new Refusal(ModelProblems.NO_MODEL.at(root.xml().position()));
    }
    Map<String, Model.Entity> entities = SwiftOrder.map();
    root.each("entity", ModelReader::entity).forEach(it -> entities.putIfAbsent(it.name(), it));
    Map<String, List<String>> configurations = SwiftOrder.map();
    configurations.put("Default", List.copyOf(entities.keySet()));
    for (Element configuration : root.each("configuration", it -> it)) {
      List<String> members = configuration.each("memberEntity", it -> it.required("name"));
      members.sort(SwiftOrder::compare);
      configurations.put(configuration.required("name"), members);
    }
    return new Model(entities, configurations, root.each("fetchRequest", ModelReader::request));
  }

  private static Model.Entity entity(Element entity) throws Refusal {
    String qualified = entity.text("representedClassName");
    return new Model.Entity(
        entity.required("name"),
        qualified.substring(qualified.indexOf('.') + 1),
        entity.flag("isAbstract", false),
        entity.text("parentEntity"),
        List.of("class", "category").contains(entity.text("codeGenerationType")),
        entity.each("attribute", ModelReader::attribute),
        entity.each("relationship", ModelReader::relationship),
        entity.each("fetchedProperty", ModelReader::fetchedProperty),
        entity.eachIn(
            "uniquenessConstraints",
            "uniquenessConstraint",
            unique -> unique.each("constraint", it -> it.required("value"))),
        entity.userInfo());
  }

  private static Model.Property property(Element property) throws Refusal {
    return new Model.Property(
        property.required("name"),
        property.flag("optional", false),
        property.flag("indexed", false),
        property.flag("transient", false),
        property.userInfo());
  }

  private static Model.Attribute attribute(Element attribute) throws Refusal {
    Model.Property property = property(attribute);
    String id = attribute.required("attributeType");
    Optional<AttributeType> type = AttributeType.of(id);
    if (type.isEmpty()) {
      String known =
          Stream.of(AttributeType.values())
              .map(AttributeType::id)
              .collect(Collectors.joining(", "));
      throw new Refusal(
          ModelProblems.UNKNOWN_TYPE.at(attribute.xml().position(), property.name(), id, known));
    }
    return new Model.Attribute(
        property,
        type.get(),
        attribute.flag("usesScalarValueType", false),
        attribute.flag("derived", false),
        attribute.text("customClassName"));
  }

  private static Model.Relationship relationship(Element link) throws Refusal {
    boolean oneWay = link.text("inverseName").isEmpty() && link.text("inverseEntity").isEmpty();
    return new Model.Relationship(
        property(link),
        link.required("destinationEntity"),
        link.flag("toMany", false),
        link.flag("ordered", false),
        oneWay
            ? Optional.empty()
            : Optional.of(
                new Model.Inverse(link.required("inverseName"), link.required("inverseEntity"))));
  }

  private static Model.FetchedProperty fetchedProperty(Element fetched) throws Refusal {
    List<Model.FetchRequest> requests = fetched.each("fetchRequest", ModelReader::request);
    if (requests.isEmpty()) {
      throw fetched.lacks("fetchRequest");
    }
    return new Model.FetchedProperty(property(fetched), requests.get(0));
  }

  private static Model.FetchRequest request(Element request) throws Refusal {
    return new Model.FetchRequest(
        request.required("name"),
        request.required("entity"),
        request.text("predicateString"),
        switch (request.text("resultType")) {
          case "1" -> Model.ResultType.OBJECT_ID;
          case "2" -> Model.ResultType.DICTIONARY;
          default -> Model.ResultType.OBJECT;
        },
        request.number("fetchLimit"),
        request.number("fetchBatchSize"),
        request.flag("includeSubentities", true),
        request.flag("includePropertyValues", true),
        request.flag("includesPendingChanges", true),
        request.flag("returnObjectsAsFaults", true),
        request.flag("returnDistinctResults", false));
  }
}
