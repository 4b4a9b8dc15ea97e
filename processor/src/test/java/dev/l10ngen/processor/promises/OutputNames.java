package dev.l10ngen.processor.promises;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.handlebars.HandlebarsRenderer;
import dev.l10ngen.processor.emit.handlebars.Helpers;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.colors.ColorsKind;
import dev.l10ngen.processor.kinds.coredata.CoreDataKind;
import dev.l10ngen.processor.kinds.data.DataKind;
import dev.l10ngen.processor.kinds.files.FilesKind;
import dev.l10ngen.processor.kinds.fonts.FontFace;
import dev.l10ngen.processor.kinds.fonts.FontsKind;
import dev.l10ngen.processor.kinds.ib.StoryboardsKind;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.xcassets.XcassetsKind;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Collects the names that users' templates, Swift code, Objective-C code and scripts rely on, as
 * one line per name.
 */
final class OutputNames {
  private static final Pattern PARAMETER = Pattern.compile("\\bparam\\.(\\w+)");

  /** Template parameters that Java code reads, so searching the templates does not find them. */
  private static final List<String> READ_BY_CODE =
      List.of(
          "enumName",
          "publicAccess",
          "noComments",
          "nonisolated",
          "forceProvidesNamespaces",
          "forceFileNameEnum",
          "module",
          "ignoreTargetModule",
          "documentName",
          "preservePath",
          "useExtension",
          "extraImports");

  private static final Map<String, Object> OTHER_VALUES =
      Map.of("accessLevel", "package", "useExtension", false, "nonisolated", false);

  private static final Pattern SWIFT =
      Pattern.compile(
          "( *)((?:@\\w+(?:\\([^)]*\\))? |convenience )*(?:public |extension |case (?!let |\\.)\\w)(?:\\([^{]*\\)|[^{=])*).*");
  private static final Pattern OBJECTIVE_C =
      Pattern.compile("()((?:[-+] \\(|@interface |@property ).*)");

  private static final String MODEL =
      """
      <model><entity name="Cup" representedClassName="Cup">
      <attribute name="size" attributeType="Double" optional="YES" usesScalarValueType="YES"/>
      <relationship name="lids" destinationEntity="Cup" toMany="YES" ordered="YES" inverseName="lids" inverseEntity="Cup"/>
      <fetchedProperty name="all"><fetchRequest name="all" entity="Cup"/></fetchedProperty></entity>
      <fetchRequest name="large" entity="Cup" predicateString="size > $SIZE"/></model>""";

  private final Set<String> names = new TreeSet<>();
  private final Path folder;

  private OutputNames(Path folder) {
    this.folder = folder;
  }

  /**
   * Collects the names from the first release's inputs, extended with the kinds of input that they
   * lack.
   */
  static Set<String> of(Path release, Path folder) throws InvalidInputException {
    new AssetFolder(FileHelpers.copyFolder(release, folder))
        .writeContentsJson(
            "Media.xcassets/Plain/Space", "{'properties': {'provides-namespace': true}}")
        .writeContentsJson("Media.xcassets/Plain/Space/Bytes.dataset", "{}")
        .writeContentsJson("Media.xcassets/Plain/Star.symbolset", "{}")
        .writeContentsJson("Media.xcassets/Room.arresourcegroup", "{}")
        .write(
            "en.lproj/Localizable.strings",
            FileHelpers.readString(release.resolve("en.lproj/Localizable.strings"))
                + "\nsure = \"100% guaranteed\";")
        .write(
            "Own.storyboard",
            AssetFolder.storyboardXml(
                "1",
                "<viewController id='1' customClass='Home' customModule='Own'/>",
                "<viewController storyboardIdentifier='b' customClass='B' customModule='App'/>",
                "<viewController storyboardIdentifier='c'/>"));
    String settings = "{'name': 'a', 'sizes': [1, 'x'], 'more': {'on': true}}".replace('\'', '"');
    new AssetFolder(folder)
        .write("data/deep/a.json", settings)
        .write("data/a.yml", settings + "\n---\n[1]")
        .write("data/deep/a.plist", "<dict><key>sizes</key><array><true/><string/></array></dict>")
        .write("data/M.xcdatamodel/contents", MODEL);
    OutputNames all = new OutputNames(folder);
    Helpers.names().forEach(name -> all.names.add("helper " + name));
    all.addKind("strings", new StringsKind(), ".");
    all.addKind("xcassets", new XcassetsKind(), "Media.xcassets");
    all.addKind("colors", new ColorsKind(), "colors.txt");
    all.addKind("ib", new StoryboardsKind(""), ".");
    all.addKind("plist", DataKind.PLIST, "data");
    all.addKind("json", DataKind.JSON, "data");
    all.addKind("yaml", DataKind.YAML, "data");
    all.addKind("files", new FilesKind(), "data");
    all.addKind("coredata", new CoreDataKind(), "data");
    FontFace font = new FontFace("Sans-Bold", "Sans", "Bold", Path.of("a.ttf"), "Fonts/a.ttf", 0);
    all.addModel("fonts", new FontsKind(), List.of(font));
    all.addFields(
        "report", AssetFolder.parseYaml(new CliRunner(folder).run("check . --format json").out()));
    return all.names;
  }

  private <M> void addKind(String command, ResourceKind<M> kind, String input)
      throws InvalidInputException {
    JobRequest request =
        new JobRequest(
            InputPaths.from(folder, List.of(input), Optional.empty()),
            Optional.empty(),
            RequestedOutputs.NONE,
            JobRequest.Purpose.CHECK);
    addModel(command, kind, kind.read(request, Workspace.of(RunSettings.DEFAULT)).value());
  }

  private <M> void addModel(String command, ResourceKind<M> kind, M model)
      throws InvalidInputException {
    kind.optionNames().forEach(option -> names.add("l10ngen " + command + " --option " + option));
    addFields(
        "context " + command,
        ContextValues.toPlainValue(kind.contexts(model, finding -> {}).forHandlebars(Map.of())));
    for (String template : kind.templates().bundledNames()) {
      String name = command + "/" + template;
      names.add("template " + name);
      Map<String, Object> defaults = Map.of("module", "App");
      String plain = render(kind, model, template, defaults);
      for (String parameter : parameters(command)) {
        Map<String, Object> changed = new HashMap<>(defaults);
        changed.put(parameter, OTHER_VALUES.getOrDefault(parameter, "Own"));
        if (!render(kind, model, template, changed).equals(plain)) {
          names.add("template " + name + " takes " + parameter);
        }
      }
      if (!template.equals("objc-m")) {
        addDeclarations(
            name, render(kind, model, template, Map.of("publicAccess", true, "allValues", true)));
      }
    }
  }

  private static Set<String> parameters(String command) {
    Path resources = Prerequisites.projectRoot().resolve("processor/src/main/resources");
    Set<String> parameters = new TreeSet<>(READ_BY_CODE);
    String home = List.of("plist", "json", "yaml").contains(command) ? "data" : command;
    for (Path file : FileHelpers.findFiles(resources, ".hbs")) {
      if (file.getParent().endsWith(home) || file.getParent().endsWith("shared")) {
        PARAMETER
            .matcher(FileHelpers.readString(file))
            .results()
            .forEach(it -> parameters.add(it.group(1)));
      }
    }
    return parameters;
  }

  private static <M> String render(
      ResourceKind<M> kind, M model, String template, Map<String, Object> parameters)
      throws InvalidInputException {
    TemplateInvocation call =
        new TemplateInvocation(new TemplateRef.ByName(template, TemplateSetup.NONE), parameters, "")
            .withDefaults(model instanceof TableSet ? Map.of("enumName", "L10n") : Map.of());
    return HandlebarsRenderer.render(
        kind.templates(),
        kind.templates().find(call.template()),
        call,
        kind.contexts(model, finding -> {}).forHandlebars(call.parameters()));
  }

  /**
   * Adds each public declaration and each member of a public extension, prefixed with its enclosing
   * types.
   */
  private void addDeclarations(String template, String code) {
    TreeMap<Integer, String> around = new TreeMap<>();
    // The modifiers that are removed here make no difference to a caller in Swift.
    for (String line :
        code.replaceAll("(@nonobjc )?nonisolated |@unchecked ", "")
            .lines()
            .filter(it -> !it.isBlank() && !it.matches(" *(#|//).*"))
            .toList()) {
      int margin = line.length() - line.stripLeading().length();
      around.tailMap(margin).clear();
      boolean member =
          margin == 2
              && around.getOrDefault(0, "").contains("public extension")
              && line.matches(" *((convenience|static) )?(init|func|var|let)\\b.*");
      Matcher declaration =
          (template.contains("objc-h") ? OBJECTIVE_C : SWIFT)
              .matcher(member ? line.replaceFirst("\\S", "public $0") : line);
      if (declaration.matches()) {
        around.put(margin, declaration.group(2).strip());
        if (margin < 2 || around.size() > 1) {
          String path =
              around.headMap(margin).values().stream()
                  .map(
                      it ->
                          it.replaceFirst(
                              ".*(enum|struct|class|extension|protocol) ([\\w.`]+).*", "$2."))
                  .collect(Collectors.joining());
          names.add(
              "code " + template + " " + path + (path.isEmpty() ? "" : " ") + around.get(margin));
        }
      }
    }
  }

  /**
   * Adds the fields of {@code value} recursively. Levels can nest to any depth, so each field is
   * qualified only by the field that contains it.
   */
  private void addFields(String owner, Object value) {
    if (value instanceof List<?> items) {
      items.forEach(item -> addFields(owner, item));
    } else if (value instanceof Map<?, ?> fields) {
      fields.forEach(
          (name, inner) -> {
            String type =
                inner instanceof Map
                    ? "object"
                    : inner instanceof List
                        ? "list"
                        : inner instanceof Number
                            ? "number"
                            : inner instanceof Boolean ? "boolean" : "text";
            names.add(owner + " ." + name + ": " + type);
            addFields(owner.replaceFirst(" in .*", "") + " in " + name, inner);
          });
    }
  }
}
