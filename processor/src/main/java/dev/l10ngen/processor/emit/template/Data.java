package dev.l10ngen.processor.emit.template;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.Scalars;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** What a file holds, as the values of a context. Dictionaries are sorted by key. */
public final class Data {
  private Data() {}

  public static Object of(Node node) throws Refusal {
    return of(node, 0);
  }

  private static Object of(Node node, int depth) throws Refusal {
    // Aliases can nest deeper than the file does.
    Limit.NESTING.check(depth, node.position());
    if (node instanceof Node.Dict dictionary) {
      Map<String, Object> fields = SwiftOrder.map();
      for (Node.Member member : dictionary.members()) {
        fields.put(member.name(), of(member.value(), depth + 1));
      }
      return fields;
    }
    if (node instanceof Node.Array array) {
      List<Object> items = new ArrayList<>();
      for (Node item : array.items()) {
        items.add(of(item, depth + 1));
      }
      return items;
    }
    return node instanceof Node.Scalar scalar ? scalar(scalar) : ((Node.Str) node).value();
  }

  private static Object scalar(Node.Scalar scalar) throws Refusal {
    return switch (scalar.type()) {
      case NULL -> Datum.Null.VALUE;
      case BOOLEAN -> Scalars.isTrue(scalar);
      case INTEGER, OCTAL -> Scalars.integer(scalar);
      case REAL -> Scalars.real(scalar);
      case DATE -> Scalars.date(scalar);
      case DATA -> new Datum.Bytes(Base64.getEncoder().encodeToString(Scalars.bytes(scalar)));
    };
  }
}
