package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.findings.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One storyboard. Its scenes and segues are those with an identifier, sorted by it.
 *
 * @param initialLink where the initial scene really is, if this has only a placeholder for it
 */
public record Storyboard(
    String name,
    Position position,
    Platform platform,
    Optional<Element> initialScene,
    Optional<Link> initialLink,
    List<Element> scenes,
    List<Element> segues) {

  /** A scene or a segue, with the tag that it has in the file. */
  public record Element(String identifier, String tag, Type type, Position position) {}

  /** A class. Its module is "" if it is written in Objective-C. */
  public record Type(String name, String module, Origin origin) {}

  /** Whose a class is. */
  public enum Origin {
    SYSTEM,
    /** The module that the file names. */
    MODULE,
    /** The target that holds the storyboard, whatever the file says that it is called. */
    TARGET
  }

  /** A scene of another storyboard. The identifier is "" for its initial scene. */
  public record Link(String storyboard, String identifier) {}

  Stream<Element> elements() {
    return Stream.of(initialScene.stream(), scenes.stream(), segues.stream()).flatMap(it -> it);
  }

  /** This storyboard with the class of its initial scene looked up among the others. */
  Storyboard linked(Map<String, Storyboard> all) {
    Optional<Element> scene = initialScene;
    Optional<Link> link = initialLink;
    for (int steps = 0; steps < all.size() && link.isPresent(); steps++) {
      String identifier = link.get().identifier();
      Storyboard other = all.get(link.get().storyboard());
      if (other == null) {
        return this;
      }
      scene =
          identifier.isEmpty()
              ? other.initialScene
              : other.scenes.stream().filter(it -> it.identifier().equals(identifier)).findFirst();
      link = identifier.isEmpty() ? other.initialLink : Optional.empty();
    }
    Optional<Element> initial = scene.or(() -> initialScene);
    return new Storyboard(name, position, platform, initial, initialLink, scenes, segues);
  }
}
