package dev.l10ngen.core.io;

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
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a binary or OpenStep property list into {@link DataNode}s. All nodes share one position,
 * because the parser reports none for values.
 */
final class BinaryPropertyListReader {
  private static final int OBJECT_COUNT_FROM_END = 24;

  private final Position position;
  private int valueCount;

  private BinaryPropertyListReader(Position position) {
    this.position = position;
  }

  static DataNode read(InputFile file) throws InvalidInputException {
    Position position = Position.of(file.path());
    byte[] bytes = file.bytes();
    // A corrupt trailer can state any number, but a true one is smaller than the file.
    long objectCount =
        bytes.length < OBJECT_COUNT_FROM_END
            ? 0
            : ByteBuffer.wrap(bytes).getLong(bytes.length - OBJECT_COUNT_FROM_END);
    InputLimit.DOCUMENT_VALUES.check(objectCount < bytes.length ? objectCount : 0, position);
    try {
      return new BinaryPropertyListReader(position)
          .toNode(BinaryPropertyListParser.parse(bytes), 1);
    } catch (PropertyListFormatException | IOException | RuntimeException e) {
      throw new InvalidInputException(
          InputProblems.MALFORMED.at(
              position, "as a binary property list", "it is corrupt or truncated"));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(InputLimit.NESTING.exceededAt(position));
    }
  }

  static DataNode readOpenStep(SourceFile file) throws InvalidInputException {
    ValueCounter.checkSeparators(file);
    try {
      return new BinaryPropertyListReader(file.positionAt(0))
          .toNode(ASCIIPropertyListParser.parse(file.content()), 1);
    } catch (ParseException | RuntimeException e) {
      Position position =
          file.positionAt(e instanceof ParseException parseError ? parseError.getErrorOffset() : 0);
      throw new InvalidInputException(
          InputProblems.MALFORMED.at(
              position, "as a property list", "it is not XML, binary or OpenStep"));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(InputLimit.NESTING.exceededAt(file.positionAt(0)));
    }
  }

  private DataNode toNode(@Nullable NSObject object, int depth) throws InvalidInputException {
    InputLimit.NESTING.check(depth, position);
    // Values are counted because a small file can refer to the same value many times.
    InputLimit.DOCUMENT_VALUES.check(++valueCount, position);
    if (object instanceof NSDictionary dictionary) {
      List<DataNode.Member> members = new ArrayList<>();
      for (Map.Entry<String, NSObject> entry : dictionary.entrySet()) {
        members.add(
            new DataNode.Member(entry.getKey(), position, toNode(entry.getValue(), depth + 1)));
      }
      return new DataNode.Dict(members, position);
    }
    if (object instanceof NSArray array) {
      List<DataNode> items = new ArrayList<>();
      for (NSObject item : array.getArray()) {
        items.add(toNode(item, depth + 1));
      }
      return new DataNode.Array(items, position);
    }
    return object instanceof NSString string
        ? new DataNode.StringValue(string.getContent(), position)
        : toScalar(object);
  }

  private DataNode toScalar(@Nullable NSObject object) {
    if (object instanceof NSNumber number) {
      DataNode.ScalarType type =
          number.isBoolean()
              ? DataNode.ScalarType.BOOLEAN
              : number.isInteger() ? DataNode.ScalarType.INTEGER : DataNode.ScalarType.REAL;
      return new DataNode.Scalar(type, number.toString(), position);
    }
    if (object instanceof NSDate date) {
      return new DataNode.Scalar(
          DataNode.ScalarType.DATE, date.getDate().toInstant().toString(), position);
    }
    return object instanceof NSData data
        ? new DataNode.Scalar(DataNode.ScalarType.DATA, data.getBase64EncodedData(), position)
        : new DataNode.Scalar(DataNode.ScalarType.NULL, "null", position);
  }
}
