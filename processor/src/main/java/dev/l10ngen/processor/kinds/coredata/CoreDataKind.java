package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Match;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.TemplatesOnly;
import dev.l10ngen.processor.kinds.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The command {@code coredata}. */
public final class CoreDataKind implements TemplatesOnly<List<Model>> {
  private static final String VERSION = "xcdatamodel";
  private static final String VERSIONS = "xcdatamodeld";
  private static final Templates TEMPLATES =
      new Templates(CoreDataKind.class, "coredata", List.of("swift5"));

  @Override
  public String usualName() {
    return "Entities";
  }

  @Override
  public String example() {
    return "Model.xcdatamodeld";
  }

  @Override
  public List<String> extensions() {
    return List.of(VERSIONS, VERSION);
  }

  @Override
  public List<String> options() {
    return List.of();
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Model>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles inputs = request.files(workspace);
    return Match.readAll(
        request.inputs(), extensions(), workspace.snapshot(), match -> read(match.path(), inputs));
  }

  private static Model read(Path path, InputFiles inputs) throws Refusal {
    Path version = Folders.extensionOf(path).equals(VERSIONS) ? currentVersion(path, inputs) : path;
    Optional<Path> contents = inputs.snapshot().child(version, "contents");
    if (contents.isEmpty()) {
      throw new Refusal(ModelProblems.NO_MODEL.at(Position.of(version)));
    }
    return ModelReader.read(inputs.open(contents.get()).text());
  }

  private static Path currentVersion(Path versions, InputFiles inputs) throws Refusal {
    Path marker = versions.resolve(".xccurrentversion");
    if (!inputs.snapshot().isFile(marker)) {
      return inputs.below(versions, List.of(VERSION)).stream().findFirst().orElse(versions);
    }
    Node.Dict fields = PropertyList.read(inputs.open(marker)).asDict("the property list");
    String name = fields.text("_XCCurrentVersionName");
    return inputs
        .snapshot()
        .child(versions, name)
        .orElseThrow(() -> new Refusal(ModelProblems.NO_VERSION.at(fields.position(), name)));
  }

  @Override
  public Contexts contexts(List<Model> models, List<Finding> findings) {
    Map<String, Object> context =
        Map.of("models", models.stream().map(model -> new ModelContext(model).fields()).toList());
    Supplier<Object> classes =
        () -> models.stream().flatMap(model -> new SwiftClasses(model).all()).toList();
    return Contexts.of(
        parameters ->
            new Fields(context, Map.of("classes", classes, "imports", imports(parameters))::get),
        () -> context);
  }

  private static List<?> imports(Map<String, Object> parameters) {
    Object extra = parameters.getOrDefault("extraImports", List.of());
    return extra instanceof List<?> several ? several : List.of(extra);
  }
}
