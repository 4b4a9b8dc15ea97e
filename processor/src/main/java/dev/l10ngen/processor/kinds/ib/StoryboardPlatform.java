package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.core.naming.IdentifierCase;
import java.util.Optional;
import java.util.stream.Stream;

/** The Apple platform that a storyboard targets, with its UI framework and class name prefix. */
public enum StoryboardPlatform {
  IOS("iOS", "iOS.CocoaTouch", "UIKit", "UI"),
  TVOS("tvOS", "AppleTV", "UIKit", "UI"),
  MACOS("macOS", "MacOSX.Cocoa", "AppKit", "NS"),
  WATCHOS("watchOS", "watchKit", "WatchKit", "WKInterface");

  private final String displayName;
  private final String targetRuntime;
  private final String module;
  private final String classPrefix;

  StoryboardPlatform(String displayName, String targetRuntime, String module, String classPrefix) {
    this.displayName = displayName;
    this.targetRuntime = targetRuntime;
    this.module = module;
    this.classPrefix = classPrefix;
  }

  static Optional<StoryboardPlatform> fromTargetRuntime(String runtime) {
    return Stream.of(values()).filter(it -> runtime.startsWith(it.targetRuntime)).findFirst();
  }

  String displayName() {
    return displayName;
  }

  String module() {
    return module;
  }

  /** Returns the system class for an element such as {@code <tableViewController>}. */
  Storyboard.ClassReference systemClassForTag(String tag) {
    return switch (tag) {
      case "avPlayerViewController" -> systemClass("AVPlayerViewController", "AVKit");
      case "glkViewController" -> systemClass("GLKViewController", "GLKit");
      case "pagecontroller" -> systemClass("NSPageController", module);
      case "segue" -> systemClass(classPrefix + "StoryboardSegue", module);
      // These use the base class: a hosting controller is generic over its view, and a placeholder
      // is only a reference.
      case "hostingController", "viewControllerPlaceholder", "controllerPlaceholder" ->
          systemClass(classPrefix + "ViewController", module);
      default -> systemClass(classPrefix + IdentifierCase.toTypeName(tag), module);
    };
  }

  private static Storyboard.ClassReference systemClass(String name, String module) {
    return new Storyboard.ClassReference(name, module, Storyboard.ClassOrigin.SYSTEM);
  }
}
