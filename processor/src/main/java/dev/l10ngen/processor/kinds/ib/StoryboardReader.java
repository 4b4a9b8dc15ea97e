package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.Xml;
import dev.l10ngen.processor.input.XmlElement;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a {@code .storyboard} file. */
final class StoryboardReader {
  private static final Pattern IDENTIFIER =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]*+(?<!\\.)");
  private static final Problem NOT_A_STORYBOARD =
      new Problem(
          Rule.SYNTAX,
          "this is not a storyboard: {0}",
          "Name a .storyboard file that Xcode opens.");
  private static final Problem BAD_CLASS =
      new Problem(
          Rule.SYNTAX,
          "the {0} \"{1}\" is not an identifier",
          "Mend it in Xcode's Identity inspector.");
  private static final Problem NO_INITIAL_SCENE =
      new Problem(
          Rule.SYNTAX,
          "the initial scene \"{0}\" is not in this storyboard",
          "Choose the initial controller again in Xcode.");

  private final Platform platform;

  private StoryboardReader(Platform platform) {
    this.platform = platform;
  }

  static Storyboard read(InputFile file) throws Refusal {
    XmlElement root = Xml.read(file.text());
    if (!root.name().equals("document") || !text(root, "type").contains("Storyboard")) {
      throw new Refusal(
          NOT_A_STORYBOARD.at(root.position(), "it has no <document> of a storyboard's type"));
    }
    String runtime = text(root, "targetRuntime");
    Optional<Platform> platform = Platform.ofRuntime(runtime);
    if (platform.isEmpty()) {
      throw new Refusal(
          NOT_A_STORYBOARD.at(root.position(), "its targetRuntime \"" + runtime + "\" is unknown"));
    }
    return new StoryboardReader(platform.get()).storyboard(Folders.stemOf(file.path()), root);
  }

  private Storyboard storyboard(String name, XmlElement root) throws Refusal {
    List<XmlElement> controllers =
        children(root, "scenes")
            .flatMap(scenes -> children(scenes, "scene"))
            .flatMap(scene -> children(scene, "objects"))
            .flatMap(objects -> objects.children().stream())
            .filter(it -> text(it, "sceneMemberID").equals("viewController") || isWatchScene(it))
            .toList();
    String initialId = text(root, "initialViewController");
    Optional<XmlElement> initial =
        controllers.stream()
            .filter(it -> !initialId.isEmpty() && text(it, "id").equals(initialId))
            .findFirst();
    if (initial.isEmpty() && !initialId.isEmpty()) {
      throw new Refusal(NO_INITIAL_SCENE.at(root.position(), initialId));
    }
    String key = platform == Platform.WATCHOS ? "identifier" : "storyboardIdentifier";
    List<XmlElement> segues = new ArrayList<>();
    addSegues(root, segues);
    return new Storyboard(
        name,
        root.position(),
        platform,
        initial.isPresent() ? Optional.of(element(initial.get(), key)) : Optional.empty(),
        initial.filter(StoryboardReader::isPlaceholder).map(it -> link(it, name)),
        identified(controllers.stream().filter(it -> !isPlaceholder(it)).toList(), key),
        identified(segues, "identifier"));
  }

  private boolean isWatchScene(XmlElement element) {
    return platform == Platform.WATCHOS && element.name().endsWith("ontroller");
  }

  private static boolean isPlaceholder(XmlElement controller) {
    return controller.name().endsWith("Placeholder");
  }

  private static Storyboard.Link link(XmlElement placeholder, String own) {
    return new Storyboard.Link(
        placeholder.attribute("storyboardName").orElse(own),
        text(placeholder, "referencedIdentifier"));
  }

  private static void addSegues(XmlElement element, List<XmlElement> segues) {
    if (element.name().equals("segue")) {
      segues.add(element);
    }
    element.children().forEach(child -> addSegues(child, segues));
  }

  /** Several segues often share an identifier. The first stands for them all. */
  private List<Storyboard.Element> identified(List<XmlElement> elements, String key)
      throws Refusal {
    Map<String, Storyboard.Element> found = new TreeMap<>();
    for (XmlElement each : elements) {
      if (!text(each, key).isEmpty()) {
        // Swift takes texts that differ only in normalization for the same.
        String normal = Normalizer.normalize(text(each, key), Normalizer.Form.NFC);
        found.putIfAbsent(normal, element(each, key));
        Limit.KEYS.check(found.size(), each.position());
      }
    }
    return List.copyOf(found.values());
  }

  private Storyboard.Element element(XmlElement element, String key) throws Refusal {
    String custom = identifier(element, "customClass");
    Storyboard.Origin origin =
        text(element, "customModuleProvider").equals("target")
            ? Storyboard.Origin.TARGET
            : Storyboard.Origin.MODULE;
    return new Storyboard.Element(
        Constant.checked(text(element, key), element.position()),
        element.name(),
        custom.isEmpty()
            ? platform.classOf(element.name())
            : new Storyboard.Type(custom, identifier(element, "customModule"), origin),
        element.position());
  }

  /** These become code as they are, so they must be nothing but names. */
  private static String identifier(XmlElement element, String attribute) throws Refusal {
    String name = text(element, attribute);
    if (!name.isEmpty() && !IDENTIFIER.matcher(name).matches()) {
      throw new Refusal(BAD_CLASS.at(element.position(), attribute, name));
    }
    return name;
  }

  private static Stream<XmlElement> children(XmlElement parent, String name) {
    return parent.children().stream().filter(child -> child.name().equals(name));
  }

  private static String text(XmlElement element, String attribute) {
    return element.attribute(attribute).orElse("");
  }
}
