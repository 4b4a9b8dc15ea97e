package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import dev.l10ngen.processor.compat.LegacySignature;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Builds pieces of one accessor's Swift code, such as its parameter list, for the bundled
 * templates. They are built in Java because each template tag takes time to render. The fields are
 * resolved by name, and do not appear when the context is listed.
 */
record SwiftAccessorSnippets(
    NamedGroup.Member<Accessor> member,
    List<Map<String, Object>> parameters,
    String format,
    SwiftCodeStyle style) {
  private static final String ANY_FLOATING_POINT = "some BinaryFloatingPoint";

  @Nullable Object resolveField(String name) {
    return switch (name) {
      case "swiftIsLoneProperty" -> isSimpleProperty();
      case "swiftDocumentation" -> documentation();
      case "swiftModifiers" -> style.modifiers();
      case "swiftResult" -> style.modulePrefix() + "String";
      case "swiftLookup" -> "l10ngen_text";
      case "swiftTableAndKey" ->
          SourceEscaper.swiftLiteral(key().tableName())
              + ", "
              + SourceEscaper.swiftLiteral(key().name());
      case "swiftParameters" -> parameterList(style.parameterType("Float"), false);
      case "swiftWideParameters" ->
          typeCodes().contains("f") ? parameterList(ANY_FLOATING_POINT, false) : "";
      case "swiftWideTextParameters" -> parameterList(ANY_FLOATING_POINT, true);
      case "swiftDoubleParameters" -> parameterList("Double", false);
      case "accessorParameters" -> key().signature().inAccessorOrder(parameters);
      case "swiftArguments" -> argumentList();
      case "argumentKinds" -> typeCodes();
      case "plainIdentifier" -> TargetLanguage.swiftMemberAlias(member.name());
      default -> null;
    };
  }

  static boolean hasCustomName(int number, String identifier) {
    return !identifier.equals("p" + number);
  }

  private IndexedKey key() {
    return member.value().key();
  }

  /**
   * Returns whether the accessor is a single plain property. Most are, and the templates write
   * those without a partial.
   */
  private boolean isSimpleProperty() {
    TableEntry entry = key().entry();
    return entry.extras().alternatives().isEmpty()
        && entry.text().source().text().indexOf('%') < 0
        && member.value().parameterNames().isEmpty()
        && LegacySignature.allOf(key()).isEmpty()
        && TargetLanguage.swiftMemberAlias(member.name()).isEmpty();
  }

  /** Returns the doc comment and the deprecation attribute, if any, as complete lines. */
  private String documentation() {
    String comment = AccessorContext.escapeLineBreaks(key().entry().comments().documentation());
    StringBuilder lines = new StringBuilder();
    if (style.includeComments()) {
      lines.append("/// \"").append(SourceEscaper.escapeLineComment(format)).append("\"\n");
      lines.append(
          comment.isEmpty() ? "" : "///\n/// " + SourceEscaper.escapeLineComment(comment) + "\n");
    }
    if (key().entry().hasFlag(TableEntry.EntryFlag.STALE)) {
      lines.append("@available(*, deprecated, message: \"Xcode has marked this key as stale.\")\n");
    }
    return lines.toString();
  }

  private String typeCodes() {
    return SwiftArgumentTypes.typeCodes(key().signature());
  }

  private PrintfConversion conversionAt(int index) {
    return PrintfSpecifier.of(key().signature().parameters().get(index)).conversion();
  }

  private String parameterList(String floatType, boolean onlyStrings) {
    List<String> types = SwiftArgumentTypes.of(key());
    StringJoiner list = new StringJoiner(", ");
    for (int i : key().signature().accessorOrder()) {
      String name = member.value().parameterNames().get(i);
      String type =
          types.get(i).equals("Float")
              ? floatType
              : style.parameterType(types.get(i), key().signature().parameters().get(i));
      if (types.get(i).equals("String") && onlyStrings) {
        type = style.modulePrefix() + "String";
      } else if (conversionAt(i) == PrintfConversion.NUMBER_OBJECT
          && key().signature().parameters().get(i).declaredType().isEmpty()) {
        type = "Any";
      }

      list.add(
          (style.argumentLabels() && hasCustomName(i + 1, name) ? "" : "_ ") + name + ": " + type);
    }
    return list.toString();
  }

  /**
   * Returns the arguments that follow the base text in a call to the lookup function, or "" if
   * there are none.
   */
  private String argumentList() {
    StringJoiner list = new StringJoiner(", ", ", kinds: \"" + typeCodes() + "\", [", "]");
    list.setEmptyValue("");
    List<String> names = member.value().parameterNames();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      list.add(
          switch (conversionAt(i)) {
            case OBJECT -> "\"\\(" + name + ")\"";
            case NUMBER_OBJECT -> "l10ngen_count(" + name + ")";
            case FIXED, SCIENTIFIC, GENERAL -> "l10ngen_double(" + name + ")";
            case POINTER -> style.modulePrefix() + "Int(bitPattern: " + name + ")";
            case C_STRING, SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER, CHARACTER -> name;
          });
    }
    return list.toString();
  }
}
