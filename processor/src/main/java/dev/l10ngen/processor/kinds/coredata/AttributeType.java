package dev.l10ngen.processor.kinds.coredata;

import java.util.Optional;
import java.util.stream.Stream;

/** The types of Core Data attribute, each with its Swift type. */
enum AttributeType {
  INTEGER_16("Integer 16", "Int16", true),
  INTEGER_32("Integer 32", "Int32", true),
  INTEGER_64("Integer 64", "Int64", true),
  DOUBLE("Double", "Double", true),
  FLOAT("Float", "Float", true),
  BOOLEAN("Boolean", "Bool", true),
  DECIMAL("Decimal", "NSDecimalNumber", false),
  STRING("String", "String", false),
  DATE("Date", "Date", false),
  BINARY("Binary", "Data", false),
  TRANSFORMABLE("Transformable", "AnyObject", false),
  URI("URI", "URL", false),
  UUID("UUID", "UUID", false);

  private final String id;
  private final String swiftType;
  private final boolean canBeBoxed;

  AttributeType(String id, String swiftType, boolean canBeBoxed) {
    this.id = id;
    this.swiftType = swiftType;
    this.canBeBoxed = canBeBoxed;
  }

  static Optional<AttributeType> fromId(String id) {
    return Stream.of(values()).filter(type -> type.id.equals(id)).findFirst();
  }

  /** Returns the name of this type in a model file, such as "Integer 16". */
  String id() {
    return id;
  }

  String swiftType(boolean isScalar) {
    return canBeBoxed && !isScalar ? "NSNumber" : swiftType;
  }
}
