package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Type-checks generated Swift, and code that calls it by SwiftGen's names, in Swift 6 mode. Linux
 * has none of Apple's frameworks, so small modules with the same signatures stand in for them.
 */
class AssetSwiftTest {
  private static final Path STAND_INS =
      Prerequisites.projectRoot().resolve("processor/src/test/swift/assets");

  @TempDir Path root;
  private AssetFolder app;

  @BeforeEach
  void inputs() {
    app = new AssetFolder(FileHelpers.copyFolder(STAND_INS, root));
    FileHelpers.copyFolder(Prerequisites.corpusPath("swiftgen/input"), root);
    String hostile = AssetFolder.escapeXml(AssetFolder.TEXT_NEEDING_ESCAPES);
    app.writeImageSet(
            "XCAssets/Hostile.xcassets/"
                + AssetFolder.TEXT_NEEDING_ESCAPES.replace('/', '_').replaceAll("[^ -~]", "\n"))
        .write(
            "hostile.xml", "<resources><color name='" + hostile + "'>#010203</color></resources>")
        .write(
            "IB-iOS/Hostile.storyboard",
            AssetFolder.storyboardXml(
                "1",
                "<viewController id='1' storyboardIdentifier='initialScene'/>",
                "<viewController storyboardIdentifier='%s'><segue identifier='%s'/></viewController>"
                    .formatted(hostile, hostile)));
    generate("xcassets XCAssets -o out/Asset.swift --param allValues --param publicAccess");
    generate("colors Colors/extra.txt hostile.xml -o out/Colors.swift --param publicAccess");
    generate(
        "colors Colors/colors.clr -o out/Literals.swift -n literals-swift5 --param enumName=Literal");
    app.run(
            "fonts",
            AssetFolder.systemFont("opentype/cantarell").toString(),
            "-o",
            "out/Fonts.swift")
        .assertSucceeded();
  }

  private void generate(String command) {
    app.run(command.split(" ")).assertSucceeded();
  }

  @Test
  void forUiKit() {
    generate("ib IB-iOS -o out/Scenes.swift --param module=SwiftGen --param ignoreTargetModule");
    generate("ib IB-iOS -o out/Segues.swift -n segues-swift5");
    build(
        "UIKit SwiftUI CoreText ARKit AVKit GLKit ExtraModule LocationPicker SlackTextViewController");
    // No compiler flag changes the result of os(...), so those conditions become -D flags.
    for (Path file : FileHelpers.findFiles(root.resolve("out"), ".swift")) {
      FileHelpers.write(file, FileHelpers.readString(file).replaceAll("os\\((\\w+)\\)", "$1"));
    }
    check("-D iOS out/*.swift Calls.swift UIKitCalls.swift");
    check("-D watchOS out/Asset.swift");
  }

  @Test
  void forAppKitWithRectangleAndHomeAssistant() {
    app.copyCorpusCatalog("rectangle/Assets.xcassets", "Rectangle.xcassets")
        .write(
            "IB-macOS/Main.storyboard",
            FileHelpers.readString(Prerequisites.corpusPath("rectangle/Main.storyboard")));
    generate(
        "ib IB-macOS -o out/Scenes.swift --param module=SwiftGen --param ignoreTargetModule --filter (Main|Known.Types|Placeholder)");
    generate("ib IB-macOS -o out/Segues.swift -n segues-swift4 --param publicAccess");
    generate(
        "xcassets Rectangle.xcassets -o Rectangle.swift --param bundle=Bundle.main --param imageTypeName=Picture"
            + " --param enumName=Pictures --param imageAliasName=OldPicture");

    String config = FileHelpers.readString(Prerequisites.corpusPath("home-assistant/swiftgen.yml"));
    app.copyCorpusCatalog(
            "home-assistant/SharedAssets.xcassets", "Sources/Shared/Assets/SharedAssets.xcassets")
        .write(
            "swiftgen.yml",
            config.substring(config.indexOf("xcassets:"), config.indexOf("plist:")));
    generate("config run");
    assertThat(FileHelpers.readString(root.resolve("Sources/Shared/Assets/Assets.swift")))
        .contains("public static let logo = ImageAsset");

    build("AppKit SwiftUI CoreText");
    check("out/*.swift Calls.swift AppKitCalls.swift");
    check("Rectangle.swift Sources/Shared/Assets/Assets.swift");
  }

  private void build(String modules) {
    shell(
        "mkdir built && for m in "
            + modules
            + "; do swiftc -emit-module -module-name $m -o built/$m.swiftmodule -I built modules/$m.swift || exit; done");
  }

  private void check(String files) {
    assertThat(shell("swiftc -typecheck -wmo -parse-as-library -swift-version 6 -I built " + files))
        .isEmpty();
  }

  private String shell(String script) {
    return SwiftToolchain.run(root, "sh", "-c", script).assertSucceeded();
  }
}
