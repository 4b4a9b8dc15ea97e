package dev.l10ngen.processor.input;

import com.dd.plist.ASCIIPropertyListParser;
import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.NSArray;
import com.dd.plist.NSData;
import com.dd.plist.NSDate;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSNumber;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a binary or OpenStep property list. Every node stands at the file itself. */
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

  static Node readOpenStep(SourceFile file) throws Refusal {
    try {
      return new BinaryPropertyList(file.at(0))
          .node(ASCIIPropertyListParser.parse(file.content()), 1);
    } catch (ParseException | RuntimeException e) {
      Position position = file.at(e instanceof ParseException slip ? slip.getErrorOffset() : 0);
      throw new Refusal(
          InputProblems.MALFORMED.at(
              position, "as a property list", "it is not XML, binary or OpenStep"));
    } catch (StackOverflowError e) {
      throw new Refusal(Limit.NESTING.exceededAt(file.at(0)));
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
        : scalar(object);
  }

  private Node scalar(@Nullable NSObject object) {
    if (object instanceof NSNumber number) {
      Node.Type type =
          number.isBoolean()
              ? Node.Type.BOOLEAN
              : number.isInteger() ? Node.Type.INTEGER : Node.Type.REAL;
      return new Node.Scalar(type, number.toString(), position);
    }
    if (object instanceof NSDate date) {
      return new Node.Scalar(Node.Type.DATE, date.getDate().toInstant().toString(), position);
    }
    return object instanceof NSData data
        ? new Node.Scalar(Node.Type.DATA, data.getBase64EncodedData(), position)
        : new Node.Scalar(Node.Type.NULL, "null", position);
  }
}
