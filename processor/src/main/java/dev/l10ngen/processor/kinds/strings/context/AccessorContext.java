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

/**
 * Builds the template context for each key of one table: its names, text, parameters and
 * translations.
 */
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
      Map<String, Object> parameter =
          describeParameter(index + 1, member.value().parameterNames().get(index), type);
      parameter.put(
          "swiftType", style.parameterType(type, key.signature().parameters().get(index)));
      parameters.add(parameter);
    }
    Map<String, Object> entryFields = new LinkedHashMap<>(32);
    entryFields.put("name", member.sourceName());
    entryFields.put("key", escapeLineBreaks(key.name()));
    entryFields.put("translation", lazy(() -> translationField(text)));
    entryFields.put("types", types);
    entryFields.put("comment", escapeLineBreaks(key.entry().comments().documentation()));
    entryFields.put("table", key.tableName());
    entryFields.put("exactKey", key.name());
    entryFields.put("text", text.source().text());
    String format = PrintfWriter.write(text);
    entryFields.put("format", format);
    entryFields.put("deprecated", key.entry().hasFlag(TableEntry.EntryFlag.STALE));
    entryFields.put("identifier", member.name());
    entryFields.put("flatIdentifier", lazy(() -> flatNames.namesFor(key).identifier()));
    entryFields.put("caseIdentifier", lazy(() -> flatNames.namesFor(key).enumCase()));
    entryFields.put("objcIdentifier", lazy(() -> flatNames.namesFor(key).objcMember()));
    entryFields.put("objcSelector", lazy(() -> flatNames.namesFor(key).selector()));
    entryFields.put("parameters", parameters);
    entryFields.put("swiftGenOverload", describeSwiftGenOverload(key));
    entryFields.put(
        "released",
        lazy(
            () ->
                describeLegacyAccessors(key).stream()
                    .<Object>map(it -> it)
                    .findFirst()
                    .orElse(false)));
    entryFields.put(
        "releases",
        lazy(
            () ->
                describeLegacyAccessors(key).stream().map(it -> Map.of("released", it)).toList()));
    entryFields.put("segments", lazy(() -> TextContext.describeSegments(text, parameters)));
    entryFields.put(
        "inOrder", lazy(() -> TextContext.usesArgumentsInOrder(text, parameters.size())));
    entryFields.put("plurals", lazy(() -> TextContext.describePlurals(text)));
    entryFields.put("translations", lazy(() -> describeTranslations(key)));
    entryFields.put("widths", TextContext.describeWidthVariants(key.entry()));
    return new ContextMap(
        entryFields, new SwiftAccessorSnippets(member, parameters, format, style)::resolveField);
  }

  /** Gives a lambda the type of a field that is computed only when a template reads it. */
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

  private List<Map<String, Object>> describeLegacyAccessors(IndexedKey key) {
    return LegacySignature.allOf(key).isEmpty()
        ? List.of()
        : LegacyAccessorContext.allOf(
            key,
            !describeSwiftGenOverload(key).equals(false),
            flatNames.namesFor(key).selector(),
            (number, type) -> describeParameter(number, "p" + number, type));
  }

  private Object describeSwiftGenOverload(IndexedKey key) {
    Optional<SwiftArgumentTypes.SwiftGenOverload> swiftGenOverload =
        naming == TextOptions.Naming.SWIFTGEN
            ? SwiftArgumentTypes.findSwiftGenOverload(key)
            : Optional.empty();
    if (swiftGenOverload.isEmpty()) {
      return false;
    }
    Map<String, Object> overload = new LinkedHashMap<>();
    overload.put(
        "swiftTypes", swiftGenOverload.get().types().stream().map(style::parameterType).toList());
    overload.put("kept", swiftGenOverload.get().realArgumentPositions());
    return overload;
  }

  /**
   * Describes the key's translations, except those that are unsafe to format with its arguments.
   */
  private List<Map<String, Object>> describeTranslations(IndexedKey key) {
    List<Map<String, Object>> translations = new ArrayList<>();
    for (Translation translation : table.translations()) {
      Optional<Text> text = translation.entry(key.name()).map(TableEntry::text);
      if (text.isPresent() && key.signature().findMismatches(text.get()).isEmpty()) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("locale", translation.locale().toLanguageTag());
        fields.put("text", text.get().source().text());
        fields.put("format", PrintfWriter.write(text.get()));
        fields.put("plurals", TextContext.describePlurals(text.get()));
        translations.add(fields);
      }
    }
    return translations;
  }
}
