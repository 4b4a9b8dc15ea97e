package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The content of one storyboard file. It lists only the scenes and segues that have an identifier,
 * sorted by identifier.
 *
 * @param initialSceneReference the scene that the initial scene refers to, if the initial scene is
 *     only a placeholder
 */
public record Storyboard(
    String name,
    Position position,
    StoryboardPlatform platform,
    Optional<SceneOrSegue> initialScene,
    Optional<SceneReference> initialSceneReference,
    List<SceneOrSegue> scenes,
    List<SceneOrSegue> segues) {

  /** A scene or a segue. The tag is the name of its XML element, such as "tableViewController". */
  public record SceneOrSegue(
      String identifier, String tag, ClassReference type, Position position) {}

  /** The class of a scene or segue. The module is "" for an Objective-C class. */
  public record ClassReference(String name, String module, ClassOrigin origin) {}

  /** The place where a class is defined. */
  public enum ClassOrigin {
    SYSTEM,
    /** The module that the storyboard specifies. */
    MODULE,
    /** The target that contains the storyboard, whatever module name the storyboard specifies. */
    TARGET
  }

  /** A reference to a scene of another storyboard. The identifier is "" for its initial scene. */
  public record SceneReference(String storyboardName, String identifier) {}

  Stream<SceneOrSegue> elements() {
    return Stream.of(initialScene.stream(), scenes.stream(), segues.stream()).flatMap(it -> it);
  }

  /**
   * Returns this storyboard with a placeholder initial scene replaced by the scene that it refers
   * to, if that scene is found.
   */
  Storyboard resolveInitialScene(Map<String, Storyboard> storyboardsByName) {
    Optional<SceneOrSegue> scene = initialScene;
    Optional<SceneReference> reference = initialSceneReference;
    for (int steps = 0; steps < storyboardsByName.size() && reference.isPresent(); steps++) {
      String identifier = reference.get().identifier();
      Storyboard other = storyboardsByName.get(reference.get().storyboardName());
      if (other == null) {
        return this;
      }
      scene =
          identifier.isEmpty()
              ? other.initialScene
              : other.scenes.stream().filter(it -> it.identifier().equals(identifier)).findFirst();
      reference = identifier.isEmpty() ? other.initialSceneReference : Optional.empty();
    }
    Optional<SceneOrSegue> initial = scene.or(() -> initialScene);
    return new Storyboard(name, position, platform, initial, initialSceneReference, scenes, segues);
  }
}
