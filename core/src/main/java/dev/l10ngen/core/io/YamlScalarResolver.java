package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.Position;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Determines the type of a YAML scalar. It follows YAML 1.1 as SwiftGen does, so "no" is false and
 * 010 is eight.
 */
final class YamlScalarResolver {
  private static final String TAG_PREFIX = "tag:yaml.org,2002:";
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final Set<String> BOOLEANS =
      Set.of(
          "true True TRUE false False FALSE yes Yes YES no No NO on On ON off Off OFF".split(" "));
  private static final Pattern OCTAL = Pattern.compile("[-+]?0[0-7_]++");
  private static final Pattern INTEGER =
      Pattern.compile(
          "[-+]?(0b[01_]++|0o?[0-7_]++|0x[\\p{XDigit}_]++|0|[1-9][\\d_]*+(:[0-5]?\\d)*+)");
  private static final Pattern REAL =
      Pattern.compile(
          "[-+]?(\\d[\\d_]*+((\\.[\\d_]*+)?([eE][-+]?\\d++)?|(:[0-5]?\\d)++\\.[\\d_]*+)|\\.(inf|Inf|INF))"
              + "|\\.\\d[\\d_]*+([eE][-+]\\d++)?|\\.(nan|NaN|NAN)");
  private static final Pattern DATE = Pattern.compile(ScalarParser.DATE_REGEX);

  private YamlScalarResolver() {}

  static DataNode resolve(ScalarEvent event, Position position) {
    String text = event.getValue();
    String tag = event.getTag().orElse(event.isPlain() ? TAG_PREFIX + impliedTag(text) : "");
    return switch (tag.startsWith(TAG_PREFIX) ? tag.substring(TAG_PREFIX.length()) : "") {
      case "null" -> new DataNode.Scalar(DataNode.ScalarType.NULL, "", position);
      case "bool" -> new DataNode.Scalar(DataNode.ScalarType.BOOLEAN, text, position);
      case "int" ->
          new DataNode.Scalar(
              isOctal(text) ? DataNode.ScalarType.OCTAL : DataNode.ScalarType.INTEGER,
              text,
              position);
      case "float" -> new DataNode.Scalar(DataNode.ScalarType.REAL, text, position);
      case "timestamp" -> new DataNode.Scalar(DataNode.ScalarType.DATE, text, position);
      case "binary" -> new DataNode.Scalar(DataNode.ScalarType.DATA, text, position);
      default -> new DataNode.StringValue(text, position);
    };
  }

  private static boolean isOctal(String text) {
    return OCTAL.matcher(text).matches();
  }

  private static String impliedTag(String text) {
    if (NULLS.contains(text)) {
      return "null";
    }
    if (BOOLEANS.contains(text)) {
      return "bool";
    }
    if (INTEGER.matcher(text).matches()) {
      return "int";
    }
    return REAL.matcher(text).matches()
        ? "float"
        : DATE.matcher(text).matches() ? "timestamp" : "str";
  }
}
