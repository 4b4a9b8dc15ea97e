package dev.l10ngen.processor.kinds.ib;

import dev.l10ngen.processor.naming.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** The system that a storyboard is for. */
public enum Platform {
  IOS("iOS", "iOS.CocoaTouch", "UIKit", "UI"),
  TVOS("tvOS", "AppleTV", "UIKit", "UI"),
  MACOS("macOS", "MacOSX.Cocoa", "AppKit", "NS"),
  WATCHOS("watchOS", "watchKit", "WatchKit", "WKInterface");

  private final String label;
  private final String runtime;
  private final String module;
  private final String prefix;

  Platform(String label, String runtime, String module, String prefix) {
    this.label = label;
    this.runtime = runtime;
    this.module = module;
    this.prefix = prefix;
  }

  static Optional<Platform> ofRuntime(String runtime) {
    return Stream.of(values()).filter(it -> runtime.startsWith(it.runtime)).findFirst();
  }

  String label() {
    return label;
  }

  String module() {
    return module;
  }

  /** The system's class for an element such as {@code <tableViewController>}. */
  Storyboard.Type classOf(String tag) {
    return switch (tag) {
      case "avPlayerViewController" -> system("AVPlayerViewController", "AVKit");
      case "glkViewController" -> system("GLKViewController", "GLKit");
      case "pagecontroller" -> system("NSPageController", module);
      case "segue" -> system(prefix + "StoryboardSegue", module);
      // The one is generic over its view, and the other is only a reference.
      case "hostingController", "viewControllerPlaceholder", "controllerPlaceholder" ->
          system(prefix + "ViewController", module);
      default -> system(prefix + Words.typeName(tag), module);
    };
  }

  private static Storyboard.Type system(String name, String module) {
    return new Storyboard.Type(name, module, Storyboard.Origin.SYSTEM);
  }
}
