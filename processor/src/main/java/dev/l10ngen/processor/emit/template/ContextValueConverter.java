package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.ScalarParser;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * Converts a parsed data file, such as JSON, YAML or a property list, to the maps, lists and
 * scalars of a template context. Dictionaries are sorted by key.
 */
public final class ContextValueConverter {
  private ContextValueConverter() {}

  public static Object convert(DataNode node) throws InvalidInputException {
    return convert(node, 0);
  }

  private static Object convert(DataNode node, int depth) throws InvalidInputException {
    // YAML aliases can nest values more deeply than the file's own syntax does.
    InputLimit.NESTING.check(depth, node.position());
    if (node instanceof DataNode.Dict dictionary) {
      Map<String, Object> fields = SwiftStringOrder.newSortedMap();
      for (DataNode.Member member : dictionary.members()) {
        fields.put(member.name(), convert(member.value(), depth + 1));
      }
      return fields;
    }
    if (node instanceof DataNode.Array array) {
      List<Object> items = new ArrayList<>();
      for (DataNode item : array.items()) {
        items.add(convert(item, depth + 1));
      }
      return items;
    }
    return node instanceof DataNode.Scalar scalar
        ? convertScalar(scalar)
        : ((DataNode.StringValue) node).value();
  }

  private static Object convertScalar(DataNode.Scalar scalar) throws InvalidInputException {
    return switch (scalar.type()) {
      case NULL -> SpecialValue.Null.INSTANCE;
      case BOOLEAN -> ScalarParser.isTrue(scalar);
      case INTEGER, OCTAL -> ScalarParser.parseInteger(scalar);
      case REAL -> ScalarParser.parseReal(scalar);
      case DATE -> ScalarParser.parseDate(scalar);
      case DATA ->
          new SpecialValue.Bytes(
              Base64.getEncoder().encodeToString(ScalarParser.parseBase64(scalar)));
    };
  }
}
