package dev.l10ngen.processor.kinds.colors;

import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.NSArray;
import com.dd.plist.NSData;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import com.dd.plist.UID;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.PropertyList;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a macOS {@code .clr} file: a keyed archive of names and NSColors. */
final class ColorList {
  private final NSArray objects;
  private final Position position;

  private ColorList(NSArray objects, Position position) {
    this.objects = objects;
    this.position = position;
  }

  static List<Palette.Color> read(InputFile file) throws Refusal {
    Position position = Position.of(file.path());
    if (file.startsWith("\004\013streamtyped")) {
      throw unreadable(position, "it is in the older typed-stream format");
    }
    if (!PropertyList.isBinary(file)) {
      throw unreadable(position, "it is not a binary property list");
    }
    try {
      NSDictionary archive = (NSDictionary) BinaryPropertyListParser.parse(file.bytes());
      NSArray objects = (NSArray) Objects.requireNonNull(archive.get("$objects"));
      return new ColorList(objects, position)
          .colors((NSDictionary) Objects.requireNonNull(archive.get("$top")));
    } catch (PropertyListFormatException | IOException | RuntimeException | StackOverflowError e) {
      throw unreadable(position, "it is damaged, or holds something else");
    }
  }

  private List<Palette.Color> colors(NSDictionary top) throws Refusal {
    NSObject[] names = array(top.get("NSKeys"));
    NSObject[] values = array(top.get("NSColors"));
    Limit.KEYS.check(names.length, position);
    List<Palette.Color> colors = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      NSObject key = follow(names[i]);
      // A mutable string is archived as an object around its text.
      NSObject text = key instanceof NSDictionary mutable ? follow(mutable.get("NS.string")) : key;
      String name = Constant.checked(((NSString) text).getContent(), position);
      colors.add(new Palette.Color(name, color(name, (NSDictionary) follow(values[i])), position));
    }
    return colors;
  }

  private Rgba color(String name, NSDictionary archived) throws Refusal {
    // A system colour carries the value that it had when it was saved.
    NSDictionary color =
        archived.containsKey("NSColor") ? (NSDictionary) follow(archived.get("NSColor")) : archived;
    // NSComponents are the numbers that the author typed; the others are converted for old readers.
    double[] parts = numbers(color, "NSComponents");
    boolean isRgb = color.containsKey("NSRGB");
    if (parts.length != (isRgb ? 4 : 2)) {
      parts = numbers(color, isRgb ? "NSRGB" : "NSWhite");
    }
    return switch (parts.length) {
      case 1, 2 -> Rgba.ofFractions(parts[0], parts[0], parts[0], parts.length > 1 ? parts[1] : 1);
      case 3, 4 -> Rgba.ofFractions(parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : 1);
      default -> throw new Refusal(ColorProblems.NOT_RGB.at(position, name).about(name));
    };
  }

  private static double[] numbers(NSDictionary color, String key) {
    if (!(color.get(key) instanceof NSData data)) {
      return new double[0];
    }
    String text = new String(data.bytes(), StandardCharsets.US_ASCII).trim();
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private NSObject[] array(@Nullable NSObject reference) {
    return ((NSArray) follow(((NSDictionary) follow(reference)).get("NS.objects"))).getArray();
  }

  private NSObject follow(@Nullable NSObject value) {
    return value instanceof UID reference
        ? objects.objectAtIndex(new BigInteger(1, reference.getBytes()).intValueExact())
        : Objects.requireNonNull(value);
  }

  private static Refusal unreadable(Position position, String cause) {
    return new Refusal(ColorProblems.BAD_COLOR_LIST.at(position, cause));
  }
}
