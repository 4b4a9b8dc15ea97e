package dev.l10ngen.processor.input;

import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.NSArray;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a binary property list. It has no lines, so every node stands at the file itself. */
final class BinaryPropertyList {
  private final Position position;
  private int values;

  private BinaryPropertyList(Position position) {
    this.position = position;
  }

  static Node read(InputFile file) throws Refusal {
    Position position = Position.of(file.path());
    try {
      return new BinaryPropertyList(position).node(BinaryPropertyListParser.parse(file.bytes()), 1);
    } catch (PropertyListFormatException | IOException | RuntimeException e) {
      throw new Refusal(
          InputProblems.MALFORMED.at(
              position, "as a binary property list", "it is damaged or cut short"));
    } catch (StackOverflowError e) {
      throw new Refusal(Limit.NESTING.exceededAt(position));
    }
  }

  private Node node(@Nullable NSObject object, int depth) throws Refusal {
    Limit.NESTING.check(depth, position);
    // A small file can name one value many times over.
    Limit.PLIST_VALUES.check(++values, position);
    if (object instanceof NSDictionary dictionary) {
      List<Node.Member> members = new ArrayList<>();
      for (Map.Entry<String, NSObject> entry : dictionary.entrySet()) {
        members.add(new Node.Member(entry.getKey(), position, node(entry.getValue(), depth + 1)));
      }
      return new Node.Dict(members, position);
    }
    if (object instanceof NSArray array) {
      List<Node> items = new ArrayList<>();
      for (NSObject item : array.getArray()) {
        items.add(node(item, depth + 1));
      }
      return new Node.Array(items, position);
    }
    return object instanceof NSString string
        ? new Node.Str(string.getContent(), position)
        : new Node.Scalar(String.valueOf(object), position);
  }
}
