package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import java.util.List;
import java.util.Optional;

/** A value in JSON, YAML or a property list. {@code what} names it in a refusal. */
public sealed interface DataNode {
  Position position();

  /** A string. */
  record StringValue(String value, Position position) implements DataNode {}

  /** A number, a boolean, null, a date or data, as it was written. */
  record Scalar(ScalarType type, String value, Position position) implements DataNode {}

  /** What a scalar is. {@link ScalarParser} reads each. */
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

  /** One key of a dictionary, at the key's position. */
  record Member(String name, Position position, DataNode value) {}

  /** A dictionary, in the file's order and with its duplicates. */
  record Dict(List<Member> members, Position position) implements DataNode {
    /** The last value of this name, as Foundation would keep it. */
    public Optional<DataNode> get(String name) {
      for (int i = members.size() - 1; i >= 0; i--) {
        if (members.get(i).name().equals(name)) {
          return Optional.of(members.get(i).value());
        }
      }
      return Optional.empty();
    }

    /** The dictionary of this name, which is empty when absent. */
    public Dict getDict(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? value.get().asDict(quote(name)) : new Dict(List.of(), position);
    }

    /** The items of the array of this name, which are none when absent. */
    public List<DataNode> getItems(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? value.get().asArray(quote(name)).items() : List.of();
    }

    public Optional<StringValue> getString(String name) throws InvalidInputException {
      Optional<DataNode> value = get(name);
      return value.isPresent() ? Optional.of(value.get().asString(quote(name))) : Optional.empty();
    }

    /** The string or scalar of this name as text, or "". */
    public String getText(String name) {
      DataNode value = get(name).orElse(this);
      if (value instanceof StringValue string) {
        return string.value();
      }
      return value instanceof Scalar scalar && !scalar.value().equals("null") ? scalar.value() : "";
    }

    private static String quote(String name) {
      return '"' + name + '"';
    }
  }

  default Dict asDict(String what) throws InvalidInputException {
    return as(Dict.class, what, "a dictionary");
  }

  default Array asArray(String what) throws InvalidInputException {
    return as(Array.class, what, "an array");
  }

  default StringValue asString(String what) throws InvalidInputException {
    return as(StringValue.class, what, "a string");
  }

  private <T extends DataNode> T as(Class<T> type, String what, String expected)
      throws InvalidInputException {
    if (!type.isInstance(this)) {
      throw new InvalidInputException(InputProblems.WRONG_TYPE.at(position(), what, expected));
    }
    return type.cast(this);
  }
}
