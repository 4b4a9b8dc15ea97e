package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Builds the context field {@code swift} for the bundled templates, which has an accessor for each
 * top-level value of a plist, JSON or YAML document.
 */
final class DataAccessorsContext {
  private final TypeNesting nesting;
  private final String documentName;
  private final List<NameCandidate<AccessorValue>> candidates = new ArrayList<>();

  /** The value of one accessor. The key is empty if the value is the whole document. */
  private record AccessorValue(int fileIndex, Optional<String> key, Object data) {}

  private DataAccessorsContext(TypeNesting nesting, String documentName) {
    this.nesting = nesting;
    this.documentName = documentName;
  }

  /** Returns a supplier that builds the field once, when a template first reads it. */
  static Supplier<Object> lazySupplier(
      List<DataFile> files,
      Map<String, Object> parameters,
      String defaultTypeName,
      Consumer<Finding> reporter) {
    Map<String, Object> cachedContext = new HashMap<>();
    return () -> {
      if (cachedContext.isEmpty()) {
        String documentName = String.valueOf(parameters.getOrDefault("documentName", "Document"));
        DataAccessorsContext accessors =
            new DataAccessorsContext(TypeNesting.of(parameters, defaultTypeName), documentName);
        cachedContext.putAll(
            accessors.buildContext(
                files, ContextValues.isTruthy(parameters.get("preservePath")), reporter));
      }
      return cachedContext;
    };
  }

  private Map<String, Object> buildContext(
      List<DataFile> files, boolean preservesPath, Consumer<Finding> reporter) {
    List<String> paths = new ArrayList<>();
    for (DataFile file : files) {
      addFile(file, paths.size(), nesting.groupsOf(file.name(), files.size()));
      paths.add(preservesPath ? file.path() : Folders.nameOf(file.position().path()));
    }
    ConstantNamer.findDuplicates(candidates).forEach(reporter);
    NamedGroup<AccessorValue> root =
        ConstantNamer.assignNames(nesting.root(), candidates, TargetLanguage.SWIFT, Set.of());
    SwiftValueWriter valueWriter =
        new SwiftValueWriter(
            root.selfAndDescendants().map(NamedGroup::name).collect(Collectors.toSet()));
    return Map.of(
        "paths",
        paths,
        "accessors",
        ConstantNamer.toTemplateContext(root, value -> accessorFields(value, valueWriter)));
  }

  private void addFile(DataFile file, int fileIndex, List<String> fileGroups) {
    int documentNumber = 0;
    for (Object document : file.documents()) {
      List<String> groups = new ArrayList<>(fileGroups);
      if (file.documents().size() > 1) {
        groups.add(documentName + ++documentNumber);
      }
      if (document instanceof Map<?, ?> fields) {
        fields.forEach(
            (key, data) ->
                addCandidate(
                    groups,
                    key.toString(),
                    file,
                    new AccessorValue(fileIndex, Optional.of(key.toString()), data)));
      } else {
        addCandidate(
            groups,
            document instanceof List ? "items" : "value",
            file,
            new AccessorValue(fileIndex, Optional.empty(), document));
      }
    }
  }

  private void addCandidate(List<String> groups, String name, DataFile file, AccessorValue value) {
    candidates.add(ConstantNamer.candidate(groups, name, "", file.position(), value));
  }

  private static Map<String, Object> accessorFields(
      AccessorValue value, SwiftValueWriter valueWriter) {
    Supplier<Object> literal = () -> valueWriter.literal(value.data());
    String type = valueWriter.typeOf(value.data());
    return Map.of(
        "file", value.fileIndex(),
        "keyLiteral", value.key().map(SourceEscaper::swiftLiteral).orElse("nil"),
        "type", type,
        // Swift 6 does not allow a stored global whose type is not Sendable.
        "isSendable", !type.contains("Any"),
        "literal", literal);
  }
}
