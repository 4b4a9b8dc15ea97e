package dev.l10ngen.processor.promises;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.handlebars.Helpers;
import dev.l10ngen.processor.emit.handlebars.Rendering;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.colors.ColorsKind;
import dev.l10ngen.processor.kinds.coredata.CoreDataKind;
import dev.l10ngen.processor.kinds.data.DataKind;
import dev.l10ngen.processor.kinds.files.FilesKind;
import dev.l10ngen.processor.kinds.fonts.Font;
import dev.l10ngen.processor.kinds.fonts.FontsKind;
import dev.l10ngen.processor.kinds.ib.StoryboardsKind;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.xcassets.XcassetsKind;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** What users' templates, Swift, Objective-C and scripts rely on, a line each. */
final class OutputNames {
  private static final Pattern PARAMETER = Pattern.compile("\\bparam\\.(\\w+)");

  /** No template names these, since code reads them. */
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

  /** The inputs are those of the first release, with the shapes that those lack added. */
  static Set<String> of(Path release, Path folder) throws Refusal {
    new AssetFolder(Disk.copy(release, folder))
        .contents("Media.xcassets/Plain/Space", "{'properties': {'provides-namespace': true}}")
        .contents("Media.xcassets/Plain/Space/Bytes.dataset", "{}")
        .contents("Media.xcassets/Plain/Star.symbolset", "{}")
        .contents("Media.xcassets/Room.arresourcegroup", "{}")
        .write(
            "en.lproj/Localizable.strings",
            Disk.read(release.resolve("en.lproj/Localizable.strings"))
                + "\nsure = \"100% guaranteed\";")
        .write(
            "Own.storyboard",
            AssetFolder.storyboard(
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
    Font font = new Font("Sans-Bold", "Sans", "Bold", Path.of("a.ttf"), "Fonts/a.ttf", 0);
    all.addModel("fonts", new FontsKind(), List.of(font));
    all.addFields("report", AssetFolder.yaml(new Cli(folder).run("check . --format json").out()));
    return all.names;
  }

  private <M> void addKind(String command, Kind<M> kind, String input) throws Refusal {
    Request request =
        Request.toRead(
            Inputs.from(folder, List.of(input), Optional.empty()),
            Options.NONE.with(Options.ALL_LOCALES, true));
    addModel(command, kind, kind.read(request, Workspace.of(Settings.DEFAULT)).value());
  }

  private <M> void addModel(String command, Kind<M> kind, M model) throws Refusal {
    kind.options().forEach(option -> names.add("l10ngen " + command + " --option " + option));
    addFields(
        "context " + command,
        Values.plain(kind.contexts(model, new ArrayList<>()).given(Map.of())));
    for (String template : kind.templates().bundled()) {
      String name = command + "/" + template;
      names.add("template " + name);
      Map<String, Object> usual = Map.of("module", "App");
      String plain = render(kind, model, template, usual);
      for (String parameter : parameters(command)) {
        Map<String, Object> changed = new HashMap<>(usual);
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
    Path resources = Prerequisites.root().resolve("processor/src/main/resources");
    Set<String> parameters = new TreeSet<>(READ_BY_CODE);
    String home = List.of("plist", "json", "yaml").contains(command) ? "data" : command;
    for (Path file : Disk.files(resources, ".hbs")) {
      if (file.getParent().endsWith(home) || file.getParent().endsWith("shared")) {
        PARAMETER.matcher(Disk.read(file)).results().forEach(it -> parameters.add(it.group(1)));
      }
    }
    return parameters;
  }

  private static <M> String render(
      Kind<M> kind, M model, String template, Map<String, Object> parameters) throws Refusal {
    TemplateCall call =
        new TemplateCall(new TemplateRef.Named(template, TemplateSetup.NONE), parameters, "")
            .withDefaults(kind.parameters(model));
    return Rendering.render(
        kind.templates(),
        kind.templates().find(call.template()),
        call,
        kind.contexts(model, new ArrayList<>()).given(call.parameters()));
  }

  /** Each public declaration, and each member of a public extension, behind the types around it. */
  private void addDeclarations(String template, String code) {
    TreeMap<Integer, String> around = new TreeMap<>();
    // These make no difference to a caller in Swift.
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

  /** Levels nest without end, so each field is named by the field that holds it. */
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
