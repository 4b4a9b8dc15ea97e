package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import java.util.List;
import java.util.Optional;

/** A value in JSON, YAML or a property list. {@code what} names it in a refusal. */
public sealed interface Node {
  Position position();

  /** A string. */
  record Str(String value, Position position) implements Node {}

  /** A number, a boolean, null, a date or data, as it was written. */
  record Scalar(Type type, String value, Position position) implements Node {}

  /** What a scalar is. {@link Scalars} reads each. */
  enum Type {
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
  record Array(List<Node> items, Position position) implements Node {}

  /** One key of a dictionary, at the key's position. */
  record Member(String name, Position position, Node value) {}

  /** A dictionary, in the file's order and with its duplicates. */
  record Dict(List<Member> members, Position position) implements Node {
    /** The last value of this name, as Foundation would keep it. */
    public Optional<Node> get(String name) {
      for (int i = members.size() - 1; i >= 0; i--) {
        if (members.get(i).name().equals(name)) {
          return Optional.of(members.get(i).value());
        }
      }
      return Optional.empty();
    }

    /** The dictionary of this name, which is empty when absent. */
    public Dict dict(String name) throws Refusal {
      Optional<Node> value = get(name);
      return value.isPresent() ? value.get().asDict(quoted(name)) : new Dict(List.of(), position);
    }

    /** The items of the array of this name, which are none when absent. */
    public List<Node> items(String name) throws Refusal {
      Optional<Node> value = get(name);
      return value.isPresent() ? value.get().asArray(quoted(name)).items() : List.of();
    }

    public Optional<Str> string(String name) throws Refusal {
      Optional<Node> value = get(name);
      return value.isPresent() ? Optional.of(value.get().asString(quoted(name))) : Optional.empty();
    }

    /** The string or scalar of this name as text, or "". */
    public String text(String name) {
      Node value = get(name).orElse(this);
      if (value instanceof Str string) {
        return string.value();
      }
      return value instanceof Scalar scalar && !scalar.value().equals("null") ? scalar.value() : "";
    }

    private static String quoted(String name) {
      return '"' + name + '"';
    }
  }

  default Dict asDict(String what) throws Refusal {
    return as(Dict.class, what, "a dictionary");
  }

  default Array asArray(String what) throws Refusal {
    return as(Array.class, what, "an array");
  }

  default Str asString(String what) throws Refusal {
    return as(Str.class, what, "a string");
  }

  private <T extends Node> T as(Class<T> type, String what, String expected) throws Refusal {
    if (!type.isInstance(this)) {
      throw new Refusal(InputProblems.WRONG_SHAPE.at(position(), what, expected));
    }
    return type.cast(this);
  }
}
