package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.processor.emit.Literals;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the bundled templates see as {@code swift}: an accessor for each value at a document's top.
 */
final class DataAccessors {
  private final Nesting nesting;
  private final String documentName;
  private final List<Candidate<Value>> candidates = new ArrayList<>();

  /** {@code key} is empty where the value is the whole document. */
  private record Value(int file, Optional<String> key, Object data) {}

  private DataAccessors(Nesting nesting, String documentName) {
    this.nesting = nesting;
    this.documentName = documentName;
  }

  /** Made once, when a template first reads it. */
  static Supplier<Object> lazily(
      List<DataFile> files,
      Map<String, Object> parameters,
      String usualName,
      List<Finding> findings) {
    Map<String, Object> made = new HashMap<>();
    return () -> {
      if (made.isEmpty()) {
        String documentName = String.valueOf(parameters.getOrDefault("documentName", "Document"));
        DataAccessors accessors =
            new DataAccessors(Nesting.of(parameters, usualName), documentName);
        made.putAll(
            accessors.context(files, Values.isTrue(parameters.get("preservePath")), findings));
      }
      return made;
    };
  }

  private Map<String, Object> context(
      List<DataFile> files, boolean preservesPath, List<Finding> findings) {
    List<String> paths = new ArrayList<>();
    for (DataFile file : files) {
      addFile(file, paths.size(), nesting.groupsOf(file.name(), files.size()));
      paths.add(preservesPath ? file.path() : Folders.nameOf(file.position().path()));
    }
    findings.addAll(ConstantNames.duplicates(candidates));
    Group<Value> root = ConstantNames.of(nesting.root(), candidates, Language.SWIFT, Set.of());
    SwiftValues swift =
        new SwiftValues(root.descend().map(Group::name).collect(Collectors.toSet()));
    return Map.of(
        "paths", paths, "accessors", ConstantNames.context(root, value -> fields(value, swift)));
  }

  private void addFile(DataFile file, int index, List<String> outer) {
    int number = 0;
    for (Object document : file.documents()) {
      List<String> groups = new ArrayList<>(outer);
      if (file.documents().size() > 1) {
        groups.add(documentName + ++number);
      }
      if (document instanceof Map<?, ?> fields) {
        fields.forEach(
            (key, data) ->
                add(
                    groups,
                    key.toString(),
                    file,
                    new Value(index, Optional.of(key.toString()), data)));
      } else {
        add(
            groups,
            document instanceof List ? "items" : "value",
            file,
            new Value(index, Optional.empty(), document));
      }
    }
  }

  private void add(List<String> groups, String name, DataFile file, Value value) {
    candidates.add(ConstantNames.candidate(groups, name, "", file.position(), value));
  }

  private static Map<String, Object> fields(Value value, SwiftValues swift) {
    Supplier<Object> literal = () -> swift.literal(value.data());
    String type = swift.type(value.data());
    return Map.of(
        "file", value.file(),
        "keyLiteral", value.key().map(Literals::swift).orElse("nil"),
        "type", type,
        // Swift 6 allows no stored global of a type that is not Sendable.
        "isSendable", !type.contains("Any"),
        "literal", literal);
  }
}
