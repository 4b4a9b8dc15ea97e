package dev.l10ngen.processor.kinds.ib;

import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.emit.java.ConstantsClass;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.java.ValueType;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Storyboards, as the {@code ib} command and {@code @GenerateStoryboards} see them.
 *
 * @param productModule the module that Xcode is building, or ""
 */
public record StoryboardsKind(String productModule) implements Kind<List<Storyboard>> {
  private static final Templates TEMPLATES =
      new Templates(
          StoryboardsKind.class, "ib storyboards", List.of("scenes-swift5", "segues-swift5"));
  private static final Problem SAME_NAME =
      new Problem(
          Rule.DUPLICATE_KEY,
          "{0} has the same name, and only that one gets accessors",
          "Rename one of them, or generate them separately.");

  /** Xcode tells the scripts of a build which module they are part of. */
  public static StoryboardsKind fromEnvironment() {
    return new StoryboardsKind(Objects.toString(System.getenv("PRODUCT_MODULE_NAME"), ""));
  }

  @Override
  public String usualName() {
    return "Storyboard";
  }

  @Override
  public String example() {
    return "Main.storyboard";
  }

  @Override
  public List<String> extensions() {
    return List.of("storyboard");
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Storyboard>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    Map<String, Storyboard> byName = new TreeMap<>();
    for (Storyboard each :
        inputs.readEach(
            extensions(), (file, root) -> StoryboardReader.read(inputs.open(file)), findings)) {
      Storyboard earlier = byName.putIfAbsent(each.name(), each);
      if (earlier != null && !home(earlier).equals(home(each))) {
        findings.add(SAME_NAME.at(each.position(), earlier.position().path()).about(each.name()));
      }
    }
    return new Outcome<>(byName.values().stream().map(it -> it.linked(byName)).toList(), findings);
  }

  /** The folder that a storyboard shares with its translations. */
  private static Path home(Storyboard storyboard) {
    Path folder = Folders.parentOf(storyboard.position().path());
    return Folders.extensionOf(folder).equals("lproj") ? Folders.parentOf(folder) : folder;
  }

  @Override
  public Contexts contexts(List<Storyboard> storyboards, List<Finding> findings) {
    return Contexts.of(
        parameters -> context(storyboards, parameters),
        () -> StoryboardsStencilContext.of(context(storyboards, Map.of())));
  }

  /** The class "Storyboard" has two Swift enums beside it: StoryboardScene and StoryboardSegue. */
  @Override
  public String typeSuffix(String template) {
    return template.startsWith("scenes-") ? "Scene" : template.startsWith("segues-") ? "Segue" : "";
  }

  private Map<String, Object> context(
      List<Storyboard> storyboards, Map<String, Object> parameters) {
    List<String> own =
        Stream.of(productModule, String.valueOf(parameters.getOrDefault("module", "")))
            .filter(name -> !name.isEmpty())
            .toList();
    return new StoryboardsContext(own, !Values.isTrue(parameters.get("ignoreTargetModule")))
        .of(storyboards);
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<List<Storyboard>> checked, JavaTarget target, Request request, Workspace workspace)
      throws Refusal {
    List<Candidate<Constant>> constants = new ArrayList<>();
    for (Storyboard storyboard : checked.model()) {
      String name = storyboard.name();
      Constant own = text(name, "The storyboard \"" + Javadoc.of(name) + "\".");
      constants.add(ConstantNames.candidate(List.of(name), "name", "", storyboard.position(), own));
      storyboard.scenes().forEach(it -> constants.add(constant(List.of(name, "Scene"), it)));
      storyboard.segues().forEach(it -> constants.add(constant(List.of(name, "Segue"), it)));
    }
    Output source =
        ConstantsClass.write(
            target, "The identifiers of the storyboards' scenes and segues.", constants, List.of());
    return new Outcome<>(List.of(source), List.of());
  }

  private static Candidate<Constant> constant(List<String> groups, Storyboard.Element element) {
    String identifier = element.identifier();
    String doc = '"' + Javadoc.of(identifier) + "\", of the class " + element.type().name() + ".";
    return ConstantNames.candidate(
        groups, identifier, "", element.position(), text(identifier, doc));
  }

  private static Constant text(String value, String doc) {
    return new Constant(ValueType.STRING, CodeBlock.of("$S", value), doc, 1);
  }
}
