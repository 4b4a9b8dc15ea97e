package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.processor.emit.template.Data;
import dev.l10ngen.processor.emit.template.Datum;
import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.input.Yaml;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Match;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.TemplatesOnly;
import dev.l10ngen.processor.kinds.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The commands {@code plist}, {@code json} and {@code yaml}. */
public enum DataKind implements TemplatesOnly<List<DataFile>> {
  PLIST("PlistFiles", "Info.plist"),
  JSON("JSONFiles", "settings.json"),
  YAML("YAMLFiles", "settings.yaml");

  private final String usualName;
  private final String example;

  DataKind(String usualName, String example) {
    this.usualName = usualName;
    this.example = example;
  }

  @Override
  public String usualName() {
    return usualName;
  }

  @Override
  public String example() {
    return example;
  }

  @Override
  public List<String> extensions() {
    return this == YAML ? List.of("yaml", "yml") : List.of(command());
  }

  private String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Templates templates() {
    List<String> bundled =
        this == YAML ? List.of("inline-swift5") : List.of("inline-swift5", "runtime-swift5");
    return new Templates(DataKind.class, command(), bundled);
  }

  @Override
  public Outcome<List<DataFile>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles inputs = request.files(workspace);
    Outcome<List<DataFile>> files =
        Match.readAll(
            request.inputs(),
            extensions(),
            workspace.snapshot(),
            match -> read(match, inputs.open(match.path())));
    files.value().sort(Comparator.comparing(DataFile::name, SwiftOrder::compare));
    return files;
  }

  private DataFile read(Match match, InputFile file) throws Refusal {
    List<Node> roots =
        switch (this) {
          case PLIST -> List.of(PropertyList.readAnyFormat(file));
          case JSON -> List.of(Json.read(file.text()));
          case YAML -> Yaml.readAll(file.text());
        };
    List<Object> documents = new ArrayList<>();
    for (Node root : roots) {
      documents.add(
          this == PLIST
              ? DataContext.mapped(Data.of(root), DataKind::wholeIfItCan)
              : Data.of(root));
    }
    Path path = match.path();
    return new DataFile(Folders.stemOf(path), match.relativePath(), Position.of(path), documents);
  }

  /** SwiftGen asks a property list for an {@code Int} first, so its real 2.0 is a 2. */
  private static Object wholeIfItCan(Object value) {
    if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) < 0x1p63) {
      return number.longValue();
    }
    return value;
  }

  @Override
  public Contexts contexts(List<DataFile> files, List<Finding> findings) {
    return Contexts.of(
        parameters -> {
          Supplier<Object> swift = DataAccessors.lazily(files, parameters, usualName, findings);
          return new Fields(
              DataContext.of(files, this != YAML, data -> data), Map.of("swift", swift)::get);
        },
        () -> DataContext.of(files, this != YAML, this == JSON ? DataKind::bridged : data -> data));
  }

  /** Foundation's JSON reader gives each number and boolean as an object of its own. */
  private static Object bridged(Object data) {
    return DataContext.mapped(
        data,
        value ->
            value instanceof Number || value instanceof Boolean ? new Datum.Bridged(value) : value);
  }
}
