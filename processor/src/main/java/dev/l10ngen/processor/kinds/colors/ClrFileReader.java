package dev.l10ngen.processor.kinds.colors;

import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.NSArray;
import com.dd.plist.NSData;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import com.dd.plist.UID;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.processor.emit.java.ConstantField;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a macOS {@code .clr} file: a keyed archive of names and NSColors. */
final class ClrFileReader {
  private final NSArray objects;
  private final Position position;

  private ClrFileReader(NSArray objects, Position position) {
    this.objects = objects;
    this.position = position;
  }

  static List<Palette.NamedColor> read(InputFile file) throws InvalidInputException {
    Position position = Position.of(file.path());
    if (file.startsWith("\004\013streamtyped")) {
      throw unreadableError(position, "it is in the older typed-stream format");
    }
    if (!PropertyListReader.isBinary(file)) {
      throw unreadableError(position, "it is not a binary property list");
    }
    try {
      NSDictionary archive = (NSDictionary) BinaryPropertyListParser.parse(file.bytes());
      NSArray objects = (NSArray) Objects.requireNonNull(archive.get("$objects"));
      return new ClrFileReader(objects, position)
          .readColors((NSDictionary) Objects.requireNonNull(archive.get("$top")));
    } catch (PropertyListFormatException | IOException | RuntimeException | StackOverflowError e) {
      throw unreadableError(position, "it is damaged, or contains other data");
    }
  }

  private List<Palette.NamedColor> readColors(NSDictionary top) throws InvalidInputException {
    NSObject[] names = resolveArray(top.get("NSKeys"));
    NSObject[] values = resolveArray(top.get("NSColors"));
    InputLimit.KEYS.check(names.length, position);
    List<Palette.NamedColor> colors = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      NSObject key = dereference(names[i]);
      // A mutable string is archived as an object that wraps its text.
      NSObject text =
          key instanceof NSDictionary mutableString
              ? dereference(mutableString.get("NS.string"))
              : key;
      String name = ConstantField.requireValidLength(((NSString) text).getContent(), position);
      colors.add(
          new Palette.NamedColor(
              name, readColor(name, (NSDictionary) dereference(values[i])), position));
    }
    return colors;
  }

  private Rgba readColor(String name, NSDictionary archived) throws InvalidInputException {
    // A system colour contains a nested colour with the value that it had when it was saved.
    NSDictionary color =
        archived.containsKey("NSColor")
            ? (NSDictionary) dereference(archived.get("NSColor"))
            : archived;
    // NSComponents is preferred because it has the numbers that the author entered. NSRGB and
    // NSWhite are converted values for older readers.
    double[] components = readComponents(color, "NSComponents");
    boolean isRgb = color.containsKey("NSRGB");
    if (components.length != (isRgb ? 4 : 2)) {
      components = readComponents(color, isRgb ? "NSRGB" : "NSWhite");
    }
    return switch (components.length) {
      case 1, 2 ->
          Rgba.ofFractions(
              components[0],
              components[0],
              components[0],
              components.length > 1 ? components[1] : 1);
      case 3, 4 ->
          Rgba.ofFractions(
              components[0],
              components[1],
              components[2],
              components.length > 3 ? components[3] : 1);
      default ->
          throw new InvalidInputException(
              ColorProblems.UNSUPPORTED_COLOR_SPACE.at(position, name).withKey(name));
    };
  }

  private static double[] readComponents(NSDictionary color, String key) {
    if (!(color.get(key) instanceof NSData data)) {
      return new double[0];
    }
    String text = new String(data.bytes(), StandardCharsets.US_ASCII).trim();
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private NSObject[] resolveArray(@Nullable NSObject reference) {
    return ((NSArray) dereference(((NSDictionary) dereference(reference)).get("NS.objects")))
        .getArray();
  }

  private NSObject dereference(@Nullable NSObject value) {
    return value instanceof UID reference
        ? objects.objectAtIndex(new BigInteger(1, reference.getBytes()).intValueExact())
        : Objects.requireNonNull(value);
  }

  private static InvalidInputException unreadableError(Position position, String cause) {
    return new InvalidInputException(ColorProblems.INVALID_CLR_FILE.at(position, cause));
  }
}
