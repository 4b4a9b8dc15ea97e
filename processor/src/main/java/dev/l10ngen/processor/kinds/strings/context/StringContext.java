package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.accessors.Released;
import dev.l10ngen.processor.kinds.strings.accessors.SwiftTypes;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.FormatWriter;
import dev.l10ngen.processor.naming.Group;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Describes each key of one table to a template. */
record StringContext(Table table, FlatNames flat, NameOptions.Naming naming, SwiftStyle style) {

  Map<String, Object> of(Group.Member<Accessor> member) {
    Key key = member.value().key();
    Text text = key.entry().text();
    List<String> types = SwiftTypes.of(key);
    List<Map<String, Object>> parameters = new ArrayList<>();
    for (String type : types) {
      int index = parameters.size();
      parameters.add(parameter(index + 1, member.value().parameterNames().get(index), type));
    }
    Map<String, Object> string = new LinkedHashMap<>(32);
    string.put("name", member.source());
    string.put("key", onOneLine(key.name()));
    string.put("translation", later(() -> translation(text)));
    string.put("types", types);
    string.put("comment", onOneLine(key.entry().comments().documentation()));
    string.put("table", key.table());
    string.put("exactKey", key.name());
    string.put("text", text.source().text());
    String format = FormatWriter.write(text);
    string.put("format", format);
    string.put("deprecated", key.entry().is(Entry.Mark.STALE));
    string.put("identifier", member.name());
    string.put("flatIdentifier", later(() -> flat.of(key).identifier()));
    string.put("caseIdentifier", later(() -> flat.of(key).enumCase()));
    string.put("objcIdentifier", later(() -> flat.of(key).objcMember()));
    string.put("objcSelector", later(() -> flat.of(key).selector()));
    string.put("parameters", parameters);
    string.put("swiftGenOverload", overload(key));
    string.put("released", later(() -> released(key)));
    string.put("segments", later(() -> TextContext.segments(text, parameters)));
    string.put("inOrder", later(() -> TextContext.isInOrder(text, parameters.size())));
    string.put("plurals", later(() -> TextContext.plurals(text)));
    string.put("translations", later(() -> translations(key)));
    string.put("widths", TextContext.widths(key.entry()));
    return new Fields(string, new SwiftCall(member, format, style)::field);
  }

  private static Supplier<Object> later(Supplier<Object> value) {
    return value;
  }

  private static String translation(Text text) {
    String source = onOneLine(text.source().text());
    return source.contains("#@") && text.uses().stream().anyMatch(Segment.Plural.class::isInstance)
        ? "Plural format key: \"" + source + "\""
        : source;
  }

  static String onOneLine(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }

  private Map<String, Object> parameter(int number, String identifier, String type) {
    Map<String, Object> parameter = new LinkedHashMap<>();
    parameter.put("number", number);
    parameter.put("identifier", identifier);
    parameter.put("named", SwiftCall.isNamed(number, identifier));
    parameter.put("type", type);
    parameter.put("swiftType", style.type(type));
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

  private Object released(Key key) {
    return Released.of(key).isEmpty()
        ? false
        : ReleasedContext.of(
            key,
            !overload(key).equals(false),
            flat.of(key).selector(),
            (number, type) -> parameter(number, "p" + number, type));
  }

  private Object overload(Key key) {
    Optional<SwiftTypes.Mistaken> mistaken =
        naming == NameOptions.Naming.SWIFTGEN ? SwiftTypes.mistaken(key) : Optional.empty();
    if (mistaken.isEmpty()) {
      return false;
    }
    Map<String, Object> overload = new LinkedHashMap<>();
    overload.put("swiftTypes", mistaken.get().types().stream().map(style::type).toList());
    overload.put("kept", mistaken.get().kept());
    return overload;
  }

  /** Only the texts that are safe to format with the key's arguments. */
  private List<Map<String, Object>> translations(Key key) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Translation translation : table.translations()) {
      Optional<Text> text = translation.entry(key.name()).map(Entry::text);
      if (text.isPresent() && key.signature().misfits(text.get()).isEmpty()) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("locale", translation.locale().toLanguageTag());
        fields.put("text", text.get().source().text());
        fields.put("format", FormatWriter.write(text.get()));
        fields.put("plurals", TextContext.plurals(text.get()));
        all.add(fields);
      }
    }
    return all;
  }
}
