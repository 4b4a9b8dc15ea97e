package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import dev.l10ngen.processor.compat.LegacyAccessorContext;
import dev.l10ngen.processor.compat.LegacySignature;
import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Describes each key of one table to a template. */
record AccessorContext(
    StringTable table,
    FlatAccessorNames flatNames,
    TextOptions.Naming naming,
    SwiftCodeStyle style) {

  Map<String, Object> describe(NamedGroup.Member<Accessor> member) {
    IndexedKey key = member.value().key();
    Text text = key.entry().text();
    List<String> types = SwiftArgumentTypes.of(key);
    List<Map<String, Object>> parameters = new ArrayList<>();
    for (String type : types) {
      int index = parameters.size();
      parameters.add(
          describeParameter(index + 1, member.value().parameterNames().get(index), type));
    }
    Map<String, Object> string = new LinkedHashMap<>(32);
    string.put("name", member.sourceName());
    string.put("key", escapeLineBreaks(key.name()));
    string.put("translation", lazy(() -> translationField(text)));
    string.put("types", types);
    string.put("comment", escapeLineBreaks(key.entry().comments().documentation()));
    string.put("table", key.tableName());
    string.put("exactKey", key.name());
    string.put("text", text.source().text());
    String format = PrintfWriter.write(text);
    string.put("format", format);
    string.put("deprecated", key.entry().hasFlag(TableEntry.EntryFlag.STALE));
    string.put("identifier", member.name());
    string.put("flatIdentifier", lazy(() -> flatNames.namesFor(key).identifier()));
    string.put("caseIdentifier", lazy(() -> flatNames.namesFor(key).enumCase()));
    string.put("objcIdentifier", lazy(() -> flatNames.namesFor(key).objcMember()));
    string.put("objcSelector", lazy(() -> flatNames.namesFor(key).selector()));
    string.put("parameters", parameters);
    string.put("swiftGenOverload", describeSwiftGenOverload(key));
    string.put("released", lazy(() -> describeLegacyAccessor(key)));
    string.put("segments", lazy(() -> TextContext.describeSegments(text, parameters)));
    string.put("inOrder", lazy(() -> TextContext.usesArgumentsInOrder(text, parameters.size())));
    string.put("plurals", lazy(() -> TextContext.describePlurals(text)));
    string.put("translations", lazy(() -> describeTranslations(key)));
    string.put("widths", TextContext.describeWidthVariants(key.entry()));
    return new ContextMap(string, new SwiftAccessorSnippets(member, format, style)::resolveField);
  }

  private static Supplier<Object> lazy(Supplier<Object> value) {
    return value;
  }

  private static String translationField(Text text) {
    String source = escapeLineBreaks(text.source().text());
    return source.contains("#@")
            && text.argumentUses().stream().anyMatch(Segment.Plural.class::isInstance)
        ? "Plural format key: \"" + source + "\""
        : source;
  }

  static String escapeLineBreaks(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }

  private Map<String, Object> describeParameter(int number, String identifier, String type) {
    Map<String, Object> parameter = new LinkedHashMap<>();
    parameter.put("number", number);
    parameter.put("identifier", identifier);
    parameter.put("named", SwiftAccessorSnippets.hasCustomName(number, identifier));
    parameter.put("type", type);
    parameter.put("swiftType", style.parameterType(type));
    parameter.put("objcType", objcType(type));
    return parameter;
  }

  private static String objcType(String type) {
    return switch (type) {
      case "String" -> "id";
      case "Int" -> "NSInteger";
      case "Float" -> "double";
      case "CChar" -> "char";
      case "UnsafeRawPointer" -> "const void *";
      default -> "const char *";
    };
  }

  private Object describeLegacyAccessor(IndexedKey key) {
    return LegacySignature.of(key).isEmpty()
        ? false
        : LegacyAccessorContext.of(
            key,
            !describeSwiftGenOverload(key).equals(false),
            flatNames.namesFor(key).selector(),
            (number, type) -> describeParameter(number, "p" + number, type));
  }

  private Object describeSwiftGenOverload(IndexedKey key) {
    Optional<SwiftArgumentTypes.SwiftGenOverload> mistaken =
        naming == TextOptions.Naming.SWIFTGEN
            ? SwiftArgumentTypes.findSwiftGenOverload(key)
            : Optional.empty();
    if (mistaken.isEmpty()) {
      return false;
    }
    Map<String, Object> overload = new LinkedHashMap<>();
    overload.put("swiftTypes", mistaken.get().types().stream().map(style::parameterType).toList());
    overload.put("kept", mistaken.get().realArgumentPositions());
    return overload;
  }

  /** Only the texts that are safe to format with the key's arguments. */
  private List<Map<String, Object>> describeTranslations(IndexedKey key) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Translation translation : table.translations()) {
      Optional<Text> text = translation.entry(key.name()).map(TableEntry::text);
      if (text.isPresent() && key.signature().findMismatches(text.get()).isEmpty()) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("locale", translation.locale().toLanguageTag());
        fields.put("text", text.get().source().text());
        fields.put("format", PrintfWriter.write(text.get()));
        fields.put("plurals", TextContext.describePlurals(text.get()));
        all.add(fields);
      }
    }
    return all;
  }
}
