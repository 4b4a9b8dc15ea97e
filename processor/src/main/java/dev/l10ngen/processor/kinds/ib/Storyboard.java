package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One storyboard. Its scenes and segues are those with an identifier, sorted by it.
 *
 * @param initialSceneReference where the initial scene really is, if this has only a placeholder
 *     for it
 */
public record Storyboard(
    String name,
    Position position,
    StoryboardPlatform platform,
    Optional<SceneOrSegue> initialScene,
    Optional<SceneReference> initialSceneReference,
    List<SceneOrSegue> scenes,
    List<SceneOrSegue> segues) {

  /** A scene or a segue, with the tag that it has in the file. */
  public record SceneOrSegue(
      String identifier, String tag, ClassReference type, Position position) {}

  /** A class. Its module is "" if it is written in Objective-C. */
  public record ClassReference(String name, String module, ClassOrigin origin) {}

  /** Whose a class is. */
  public enum ClassOrigin {
    SYSTEM,
    /** The module that the file names. */
    MODULE,
    /** The target that holds the storyboard, whatever the file says that it is called. */
    TARGET
  }

  /** A scene of another storyboard. The identifier is "" for its initial scene. */
  public record SceneReference(String storyboardName, String identifier) {}

  Stream<SceneOrSegue> elements() {
    return Stream.of(initialScene.stream(), scenes.stream(), segues.stream()).flatMap(it -> it);
  }

  /** This storyboard with the class of its initial scene looked up among the others. */
  Storyboard resolveInitialScene(Map<String, Storyboard> all) {
    Optional<SceneOrSegue> scene = initialScene;
    Optional<SceneReference> link = initialSceneReference;
    for (int steps = 0; steps < all.size() && link.isPresent(); steps++) {
      String identifier = link.get().identifier();
      Storyboard other = all.get(link.get().storyboardName());
      if (other == null) {
        return this;
      }
      scene =
          identifier.isEmpty()
              ? other.initialScene
              : other.scenes.stream().filter(it -> it.identifier().equals(identifier)).findFirst();
      link = identifier.isEmpty() ? other.initialSceneReference : Optional.empty();
    }
    Optional<SceneOrSegue> initial = scene.or(() -> initialScene);
    return new Storyboard(name, position, platform, initial, initialSceneReference, scenes, segues);
  }
}
