package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.io.YamlNodeReader;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.ContextValueConverter;
import dev.l10ngen.processor.emit.template.SpecialValue;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.MatchedFile;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TemplateOnlyKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Implements the {@code plist}, {@code json} and {@code yaml} commands, which generate accessors
 * for the values in data files.
 */
public enum DataKind implements TemplateOnlyKind<List<DataFile>> {
  PLIST("PlistFiles", "Info.plist"),
  JSON("JSONFiles", "settings.json"),
  YAML("YAMLFiles", "settings.yaml");

  private final String defaultTypeName;
  private final String exampleInput;

  DataKind(String defaultTypeName, String exampleInput) {
    this.defaultTypeName = defaultTypeName;
    this.exampleInput = exampleInput;
  }

  @Override
  public String defaultTypeName() {
    return defaultTypeName;
  }

  @Override
  public String exampleInput() {
    return exampleInput;
  }

  @Override
  public List<String> extensions() {
    return this == YAML ? List.of("yaml", "yml") : List.of(command());
  }

  private String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public TemplateRegistry templates() {
    List<String> bundled =
        this == YAML ? List.of("inline-swift5") : List.of("inline-swift5", "runtime-swift5");
    return new TemplateRegistry(DataKind.class, command(), bundled);
  }

  @Override
  public Outcome<List<DataFile>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    Outcome<List<DataFile>> files =
        MatchedFile.readAll(
            request.inputs(),
            extensions(),
            workspace.snapshot(),
            match -> read(match, inputs.open(match.path())));
    files.value().sort(Comparator.comparing(DataFile::name, SwiftStringOrder::compare));
    return files;
  }

  private DataFile read(MatchedFile match, InputFile file) throws InvalidInputException {
    List<DataNode> roots =
        switch (this) {
          case PLIST -> List.of(PropertyListReader.readAnyFormat(file));
          case JSON -> List.of(JsonNodeReader.read(file.decode()));
          case YAML -> YamlNodeReader.readAll(file.decode());
        };
    List<Object> documents = new ArrayList<>();
    for (DataNode root : roots) {
      documents.add(
          this == PLIST
              ? DataFilesContext.mapScalars(
                  ContextValueConverter.convert(root), DataKind::toLongIfIntegral)
              : ContextValueConverter.convert(root));
    }
    Path path = match.path();
    return new DataFile(Folders.stemOf(path), match.relativePath(), Position.of(path), documents);
  }

  /**
   * Converts a whole number such as 2.0 to a long, because SwiftGen tries to read a property list
   * value as an {@code Int} first.
   */
  private static Object toLongIfIntegral(Object value) {
    if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) < 0x1p63) {
      return number.longValue();
    }
    return value;
  }

  @Override
  public TemplateContexts contexts(List<DataFile> files, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters -> {
          Supplier<Object> swiftAccessors =
              DataAccessorsContext.lazySupplier(files, parameters, defaultTypeName, reporter);
          return new ContextMap(
              DataFilesContext.of(files, this != YAML, data -> data),
              Map.of("swift", swiftAccessors)::get);
        },
        () ->
            DataFilesContext.of(
                files, this != YAML, this == JSON ? DataKind::bridgeScalars : data -> data));
  }

  /** Wraps each number and boolean as an {@code NSNumber}, as Foundation's JSON reader does. */
  private static Object bridgeScalars(Object data) {
    return DataFilesContext.mapScalars(
        data,
        value ->
            value instanceof Number || value instanceof Boolean
                ? new SpecialValue.NsNumber(value)
                : value);
  }
}
