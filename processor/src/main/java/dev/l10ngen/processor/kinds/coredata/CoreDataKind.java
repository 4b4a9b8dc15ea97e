package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.MatchedFile;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TemplateOnlyKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Implements the {@code coredata} command, which generates classes for Core Data models. */
public final class CoreDataKind implements TemplateOnlyKind<List<CoreDataModel>> {
  private static final String MODEL_EXTENSION = "xcdatamodel";
  private static final String VERSIONED_MODEL_EXTENSION = "xcdatamodeld";
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(CoreDataKind.class, "coredata", List.of("swift5"));

  @Override
  public String defaultTypeName() {
    return "Entities";
  }

  @Override
  public String exampleInput() {
    return "Model.xcdatamodeld";
  }

  @Override
  public List<String> extensions() {
    return List.of(VERSIONED_MODEL_EXTENSION, MODEL_EXTENSION);
  }

  @Override
  public List<String> optionNames() {
    return List.of();
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<CoreDataModel>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    return MatchedFile.readAll(
        request.inputs(), extensions(), workspace.snapshot(), match -> read(match.path(), inputs));
  }

  private static CoreDataModel read(Path path, InputFiles inputs) throws InvalidInputException {
    Path version =
        Folders.extensionOf(path).equals(VERSIONED_MODEL_EXTENSION)
            ? findCurrentVersion(path, inputs)
            : path;
    Optional<Path> contents = inputs.snapshot().findChild(version, "contents");
    if (contents.isEmpty()) {
      throw new InvalidInputException(CoreDataProblems.NOT_A_MODEL.at(Position.of(version)));
    }
    return CoreDataModelReader.read(inputs.open(contents.get()).decode());
  }

  /**
   * Returns the version that {@code .xccurrentversion} specifies, or the first one if that file
   * does not exist.
   */
  private static Path findCurrentVersion(Path versionedModel, InputFiles inputs)
      throws InvalidInputException {
    Path currentVersionFile = versionedModel.resolve(".xccurrentversion");
    if (!inputs.snapshot().isFile(currentVersionFile)) {
      return inputs.findFiles(versionedModel, List.of(MODEL_EXTENSION)).stream()
          .findFirst()
          .orElse(versionedModel);
    }
    DataNode.Dict fields =
        PropertyListReader.read(inputs.open(currentVersionFile)).asDict("the property list");
    String name = fields.getText("_XCCurrentVersionName");
    return inputs
        .snapshot()
        .findChild(versionedModel, name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    CoreDataProblems.MISSING_CURRENT_VERSION.at(fields.position(), name)));
  }

  @Override
  public TemplateContexts contexts(List<CoreDataModel> models, Consumer<Finding> reporter) {
    Map<String, Object> context =
        Map.of(
            "models", models.stream().map(model -> new CoreDataContext(model).fields()).toList());
    Supplier<Object> classes =
        () ->
            models.stream().flatMap(model -> new CoreDataClassesContext(model).classes()).toList();
    return TemplateContexts.of(
        parameters ->
            new ContextMap(
                context, Map.of("classes", classes, "imports", extraImports(parameters))::get),
        () -> context);
  }

  private static List<?> extraImports(Map<String, Object> parameters) {
    Object extra = parameters.getOrDefault("extraImports", List.of());
    return extra instanceof List<?> imports ? imports : List.of(extra);
  }
}
