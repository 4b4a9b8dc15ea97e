package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A value in a JSON, YAML or property list file, with its position. The {@code as...} methods throw
 * if it has another type, and refer to it by {@code description} in the message.
 */
public sealed interface DataNode {
  Position position();

  /** A string. */
  record StringValue(String value, Position position) implements DataNode {}

  /** A number, a boolean, null, a date or data, as it was written. */
  record Scalar(ScalarType type, String value, Position position) implements DataNode {}

  /** The type of a scalar. {@link ScalarParser} converts its text to a value. */
  enum ScalarType {
    NULL,
    BOOLEAN,
    INTEGER,
    /** A whole number in YAML that starts with a zero. */
    OCTAL,
    REAL,
    DATE,
    DATA
  }

  /** An array. */
  record Array(List<DataNode> items, Position position) implements DataNode {}

  /** One entry of a dictionary. Its position is that of the key. */
  record Member(String name, Position position, DataNode value) {}

  /** A dictionary, with its members in file order and including duplicate keys. */
  record Dict(List<Member> members, Position position) implements DataNode {
    /**
     * Returns the value for {@code name}. Of duplicate keys the last one wins, as in Foundation.
     */
    public Optional<DataNode> get(String name) {
      for (int i = members.size() - 1; i >= 0; i--) {
        if (members.get(i).name().equals(name)) {
          return Optional.of(members.get(i).value());
        }
      }
      return Optional.empty();
    }

    /** Returns the dictionary for {@code name}, or an empty one if the key is absent. */
    public Dict getDict(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? value.get().asDict(quote(name)) : new Dict(List.of(), position);
    }

    /** Returns the items of the array for {@code name}, or an empty list if the key is absent. */
    public List<DataNode> getItems(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? value.get().asArray(quote(name)).items() : List.of();
    }

    public Optional<StringValue> getString(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? Optional.of(value.get().asString(quote(name))) : Optional.empty();
    }

    /**
     * Returns the text of the string or scalar for {@code name}, or "" if it is absent, null or a
     * collection.
     */
    public String getText(String name) {
      DataNode value = get(name).orElse(this);
      if (value instanceof StringValue string) {
        return string.value();
      }
      return value instanceof Scalar scalar && !scalar.value().equals("null") ? scalar.value() : "";
    }

    public Map<String, Object> toPlainMap() {
      Map<String, Object> values = new HashMap<>();
      members.forEach(member -> values.put(member.name(), member.value().toPlainValue()));
      return values;
    }

    private static String quote(String name) {
      return '"' + name + '"';
    }
  }

  /**
   * Returns the value as strings, lists and maps, which can be compared without their positions.
   */
  default Object toPlainValue() {
    if (this instanceof Dict dict) {
      return dict.toPlainMap();
    }
    if (this instanceof Array array) {
      return array.items().stream().map(DataNode::toPlainValue).toList();
    }
    return this instanceof Scalar scalar
        ? List.of(scalar.type(), scalar.value())
        : ((StringValue) this).value();
  }

  default Dict asDict(String description) throws InvalidInputException {
    return as(Dict.class, description, "a dictionary");
  }

  default Array asArray(String description) throws InvalidInputException {
    return as(Array.class, description, "an array");
  }

  default StringValue asString(String description) throws InvalidInputException {
    return as(StringValue.class, description, "a string");
  }

  private <T extends DataNode> T as(Class<T> type, String description, String expected)
      throws InvalidInputException {
    if (!type.isInstance(this)) {
      throw new InvalidInputException(
          InputProblems.WRONG_TYPE.at(position(), description, expected));
    }
    return type.cast(this);
  }
}
