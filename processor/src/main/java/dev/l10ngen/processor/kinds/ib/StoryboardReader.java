package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.processor.emit.java.ConstantField;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the scenes and segues of a {@code .storyboard} file. */
final class StoryboardReader {
  private static final Pattern IDENTIFIER =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]*+(?<!\\.)");
  private static final Problem NOT_A_STORYBOARD =
      new Problem(
          Rule.SYNTAX,
          "this is not a storyboard: {0}",
          "Specify a .storyboard file that Xcode can open.");
  private static final Problem INVALID_IDENTIFIER =
      new Problem(
          Rule.SYNTAX,
          "the {0} \"{1}\" is not an identifier",
          "Fix it in Xcode's Identity inspector.");
  private static final Problem MISSING_INITIAL_SCENE =
      new Problem(
          Rule.SYNTAX,
          "the initial scene \"{0}\" is not in this storyboard",
          "Choose the initial controller again in Xcode.");

  private final StoryboardPlatform platform;

  private StoryboardReader(StoryboardPlatform platform) {
    this.platform = platform;
  }

  static Storyboard read(InputFile file) throws InvalidInputException {
    XmlElement root = XmlElementReader.read(file.decode());
    if (!root.name().equals("document") || !attributeOrEmpty(root, "type").contains("Storyboard")) {
      throw new InvalidInputException(
          NOT_A_STORYBOARD.at(root.position(), "its root element is not a storyboard <document>"));
    }
    String runtime = attributeOrEmpty(root, "targetRuntime");
    Optional<StoryboardPlatform> platform = StoryboardPlatform.fromTargetRuntime(runtime);
    if (platform.isEmpty()) {
      throw new InvalidInputException(
          NOT_A_STORYBOARD.at(root.position(), "its targetRuntime \"" + runtime + "\" is unknown"));
    }
    return new StoryboardReader(platform.get()).readStoryboard(Folders.stemOf(file.path()), root);
  }

  private Storyboard readStoryboard(String name, XmlElement root) throws InvalidInputException {
    List<XmlElement> controllers =
        childrenNamed(root, "scenes")
            .flatMap(scenes -> childrenNamed(scenes, "scene"))
            .flatMap(scene -> childrenNamed(scene, "objects"))
            .flatMap(objects -> objects.children().stream())
            .filter(
                it ->
                    attributeOrEmpty(it, "sceneMemberID").equals("viewController")
                        || isWatchScene(it))
            .toList();
    String initialId = attributeOrEmpty(root, "initialViewController");
    Optional<XmlElement> initial =
        controllers.stream()
            .filter(it -> !initialId.isEmpty() && attributeOrEmpty(it, "id").equals(initialId))
            .findFirst();
    if (initial.isEmpty() && !initialId.isEmpty()) {
      throw new InvalidInputException(MISSING_INITIAL_SCENE.at(root.position(), initialId));
    }
    String identifierAttribute =
        platform == StoryboardPlatform.WATCHOS ? "identifier" : "storyboardIdentifier";
    List<XmlElement> segues = new ArrayList<>();
    collectSegues(root, segues);
    return new Storyboard(
        name,
        root.position(),
        platform,
        initial.isPresent()
            ? Optional.of(readElement(initial.get(), identifierAttribute))
            : Optional.empty(),
        initial.filter(StoryboardReader::isPlaceholder).map(it -> readSceneReference(it, name)),
        readIdentifiedElements(
            controllers.stream().filter(it -> !isPlaceholder(it)).toList(), identifierAttribute),
        readIdentifiedElements(segues, "identifier"));
  }

  private boolean isWatchScene(XmlElement element) {
    return platform == StoryboardPlatform.WATCHOS && element.name().endsWith("ontroller");
  }

  private static boolean isPlaceholder(XmlElement controller) {
    return controller.name().endsWith("Placeholder");
  }

  private static Storyboard.SceneReference readSceneReference(
      XmlElement placeholder, String defaultStoryboardName) {
    return new Storyboard.SceneReference(
        placeholder.attribute("storyboardName").orElse(defaultStoryboardName),
        attributeOrEmpty(placeholder, "referencedIdentifier"));
  }

  private static void collectSegues(XmlElement element, List<XmlElement> segues) {
    if (element.name().equals("segue")) {
      segues.add(element);
    }
    element.children().forEach(child -> collectSegues(child, segues));
  }

  /**
   * Reads the elements that have an identifier, sorted by it. Several segues often share an
   * identifier, and only the first of them is kept.
   */
  private List<Storyboard.SceneOrSegue> readIdentifiedElements(
      List<XmlElement> elements, String identifierAttribute) throws InvalidInputException {
    Map<String, Storyboard.SceneOrSegue> byIdentifier = new TreeMap<>();
    for (XmlElement element : elements) {
      if (!attributeOrEmpty(element, identifierAttribute).isEmpty()) {
        // Swift treats strings that differ only in Unicode normalization as equal.
        String normalized =
            Normalizer.normalize(
                attributeOrEmpty(element, identifierAttribute), Normalizer.Form.NFC);
        byIdentifier.putIfAbsent(normalized, readElement(element, identifierAttribute));
        InputLimit.KEYS.check(byIdentifier.size(), element.position());
      }
    }
    return List.copyOf(byIdentifier.values());
  }

  private Storyboard.SceneOrSegue readElement(XmlElement element, String identifierAttribute)
      throws InvalidInputException {
    String customClass = readIdentifier(element, "customClass");
    Storyboard.ClassOrigin origin =
        attributeOrEmpty(element, "customModuleProvider").equals("target")
            ? Storyboard.ClassOrigin.TARGET
            : Storyboard.ClassOrigin.MODULE;
    return new Storyboard.SceneOrSegue(
        ConstantField.requireValidLength(
            attributeOrEmpty(element, identifierAttribute), element.position()),
        element.name(),
        customClass.isEmpty()
            ? platform.systemClassForTag(element.name())
            : new Storyboard.ClassReference(
                customClass, readIdentifier(element, "customModule"), origin),
        element.position());
  }

  /**
   * Reads a class or module name. It must be an identifier, because it is copied into generated
   * code without escaping.
   */
  private static String readIdentifier(XmlElement element, String attribute)
      throws InvalidInputException {
    String name = attributeOrEmpty(element, attribute);
    if (!name.isEmpty() && !IDENTIFIER.matcher(name).matches()) {
      throw new InvalidInputException(INVALID_IDENTIFIER.at(element.position(), attribute, name));
    }
    return name;
  }

  private static Stream<XmlElement> childrenNamed(XmlElement parent, String name) {
    return parent.children().stream().filter(child -> child.name().equals(name));
  }

  private static String attributeOrEmpty(XmlElement element, String attribute) {
    return element.attribute(attribute).orElse("");
  }
}
