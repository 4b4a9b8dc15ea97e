package dev.l10ngen.processor.kinds.ib;

import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.emit.java.ConstantsClassWriter;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.java.ValueClassBuilder;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads storyboards and generates their accessors, for the {@code ib} command and
 * {@code @GenerateStoryboards}.
 *
 * @param productModule the module that Xcode is building, or "" if it is unknown
 */
public record StoryboardsKind(String productModule) implements ResourceKind<List<Storyboard>> {
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(
          StoryboardsKind.class, "ib storyboards", List.of("scenes-swift5", "segues-swift5"));
  private static final Problem DUPLICATE_NAME =
      new Problem(
          Rule.DUPLICATE_KEY,
          "{0} has the same name, and only that one gets accessors",
          "Rename one of them, or generate them separately.");

  /** Creates the kind for the module that Xcode passes to build scripts in the environment. */
  public static StoryboardsKind fromEnvironment() {
    return new StoryboardsKind(Objects.toString(System.getenv("PRODUCT_MODULE_NAME"), ""));
  }

  @Override
  public String defaultTypeName() {
    return "Storyboard";
  }

  @Override
  public String exampleInput() {
    return "Main.storyboard";
  }

  @Override
  public List<String> extensions() {
    return List.of("storyboard");
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Storyboard>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    Map<String, Storyboard> byName = new TreeMap<>();
    for (Storyboard storyboard :
        inputs.readEach(
            extensions(), (file, root) -> StoryboardReader.read(inputs.open(file)), findings)) {
      Storyboard earlier = byName.putIfAbsent(storyboard.name(), storyboard);
      if (earlier != null && !baseFolder(earlier).equals(baseFolder(storyboard))) {
        findings.add(
            DUPLICATE_NAME
                .at(storyboard.position(), earlier.position().path())
                .withKey(storyboard.name()));
      }
    }
    return new Outcome<>(
        byName.values().stream().map(it -> it.resolveInitialScene(byName)).toList(), findings);
  }

  /** Returns the folder that a storyboard shares with its translations in .lproj folders. */
  private static Path baseFolder(Storyboard storyboard) {
    Path folder = Folders.parentOf(storyboard.position().path());
    return Folders.extensionOf(folder).equals("lproj") ? Folders.parentOf(folder) : folder;
  }

  @Override
  public TemplateContexts contexts(List<Storyboard> storyboards, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters -> buildContext(storyboards, parameters),
        () -> StoryboardsStencilContext.of(buildContext(storyboards, Map.of())));
  }

  /**
   * Returns "Scene" or "Segue", because the Java class {@code Storyboard} corresponds to the Swift
   * enums {@code StoryboardScene} and {@code StoryboardSegue}.
   */
  @Override
  public String typeSuffix(String template) {
    return template.startsWith("scenes-") ? "Scene" : template.startsWith("segues-") ? "Segue" : "";
  }

  private Map<String, Object> buildContext(
      List<Storyboard> storyboards, Map<String, Object> parameters) {
    List<String> targetModules =
        Stream.of(productModule, String.valueOf(parameters.getOrDefault("module", "")))
            .filter(name -> !name.isEmpty())
            .toList();
    return new StoryboardsContext(
            targetModules, !ContextValues.isTruthy(parameters.get("ignoreTargetModule")))
        .build(storyboards);
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<List<Storyboard>> checked,
      TargetClass target,
      JobRequest request,
      Workspace workspace)
      throws InvalidInputException {
    List<NameCandidate<ConstantField>> constants = new ArrayList<>();
    for (Storyboard storyboard : checked.model()) {
      String name = storyboard.name();
      ConstantField nameConstant =
          stringConstant(name, "The storyboard \"" + JavadocEscaper.escape(name) + "\".");
      constants.add(
          ConstantNamer.candidate(List.of(name), "name", "", storyboard.position(), nameConstant));
      storyboard
          .scenes()
          .forEach(it -> constants.add(identifierCandidate(List.of(name, "Scene"), it)));
      storyboard
          .segues()
          .forEach(it -> constants.add(identifierCandidate(List.of(name, "Segue"), it)));
    }
    GeneratedOutput source =
        ConstantsClassWriter.write(
            target, "The identifiers of the storyboards' scenes and segues.", constants, List.of());
    return new Outcome<>(List.of(source), List.of());
  }

  private static NameCandidate<ConstantField> identifierCandidate(
      List<String> groups, Storyboard.SceneOrSegue element) {
    String identifier = element.identifier();
    String doc =
        '"' + JavadocEscaper.escape(identifier) + "\", of the class " + element.type().name() + ".";
    return ConstantNamer.candidate(
        groups, identifier, "", element.position(), stringConstant(identifier, doc));
  }

  private static ConstantField stringConstant(String value, String doc) {
    return new ConstantField(ValueClassBuilder.STRING, CodeBlock.of("$S", value), doc, 1);
  }
}
