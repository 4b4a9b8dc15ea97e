package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.Literals;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.Released;
import dev.l10ngen.processor.kinds.strings.accessors.SwiftTypes;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of one accessor's Swift. They are unlisted fields for the bundled templates, in which
 * each tag costs time.
 */
record SwiftCall(Group.Member<Accessor> member, String format, SwiftStyle style) {
  private static final String ANY_FRACTION = "some BinaryFloatingPoint";

  @Nullable Object field(String name) {
    return switch (name) {
      case "swiftIsLoneProperty" -> isLoneProperty();
      case "swiftDocumentation" -> documentation();
      case "swiftModifiers" -> style.modifiers();
      case "swiftResult" -> style.prefix() + "String";
      case "swiftLookup" -> "l10ngen_text";
      case "swiftTableAndKey" ->
          Literals.swift(key().table()) + ", " + Literals.swift(key().name());
      case "swiftParameters" -> parameters(style.type("Float"), false);
      case "swiftWideParameters" -> kinds().contains("f") ? parameters(ANY_FRACTION, false) : "";
      case "swiftWideTextParameters" -> parameters(ANY_FRACTION, true);
      case "swiftDoubleParameters" -> parameters("Double", false);
      case "swiftArguments" -> arguments();
      case "argumentKinds" -> kinds();
      case "plainIdentifier" -> Language.plainSwiftMember(member.name());
      default -> null;
    };
  }

  static boolean isNamed(int number, String identifier) {
    return !identifier.equals("p" + number);
  }

  private Key key() {
    return member.value().key();
  }

  /** Most keys are, and the templates write those without a partial. */
  private boolean isLoneProperty() {
    Entry entry = key().entry();
    return entry.extras().alternatives().isEmpty()
        && entry.text().source().text().indexOf('%') < 0
        && member.value().parameterNames().isEmpty()
        && Released.of(key()).isEmpty()
        && Language.plainSwiftMember(member.name()).isEmpty();
  }

  /** Whole lines. */
  private String documentation() {
    String comment = StringContext.onOneLine(key().entry().comments().documentation());
    StringBuilder lines = new StringBuilder();
    if (style.comments()) {
      lines.append("/// \"").append(Literals.lineComment(format)).append("\"\n");
      lines.append(comment.isEmpty() ? "" : "///\n/// " + Literals.lineComment(comment) + "\n");
    }
    if (key().entry().is(Entry.Mark.STALE)) {
      lines.append("@available(*, deprecated, message: \"Xcode has marked this key as stale.\")\n");
    }
    return lines.toString();
  }

  private String kinds() {
    return SwiftTypes.kinds(key().signature());
  }

  private Conversion conversion(int index) {
    return Specifier.of(key().signature().parameters().get(index)).conversion();
  }

  private String parameters(String fraction, boolean onlyStrings) {
    List<String> types = SwiftTypes.of(key());
    StringJoiner list = new StringJoiner(", ");
    for (int i = 0; i < types.size(); i++) {
      String name = member.value().parameterNames().get(i);
      String type = types.get(i).equals("Float") ? fraction : style.type(types.get(i));
      if (types.get(i).equals("String") && onlyStrings) {
        type = style.prefix() + "String";
      } else if (conversion(i) == Conversion.NUMBER_OBJECT) {
        type = "Any";
      }

      list.add((style.labels() && isNamed(i + 1, name) ? "" : "_ ") + name + ": " + type);
    }
    return list.toString();
  }

  /** What follows the base text in a call of the support code. */
  private String arguments() {
    StringJoiner list = new StringJoiner(", ", ", kinds: \"" + kinds() + "\", [", "]");
    list.setEmptyValue("");
    List<String> names = member.value().parameterNames();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      list.add(
          switch (conversion(i)) {
            case OBJECT -> "\"\\(" + name + ")\"";
            case NUMBER_OBJECT -> "l10ngen_count(" + name + ")";
            case FIXED, SCIENTIFIC, GENERAL -> "l10ngen_double(" + name + ")";
            case POINTER -> style.prefix() + "Int(bitPattern: " + name + ")";
            case C_STRING, SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER, CHARACTER -> name;
          });
    }
    return list.toString();
  }
}
