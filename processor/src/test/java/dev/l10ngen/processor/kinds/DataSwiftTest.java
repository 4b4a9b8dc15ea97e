package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the Swift code that the bundled templates generate for the data kinds, together with
 * calls like those of SwiftGen's users.
 */
class DataSwiftTest {
  private static final Path SWIFT = Prerequisites.projectRoot().resolve("processor/src/test/swift");

  @TempDir Path root;
  private CliRunner cli;

  @BeforeEach
  void inputs() {
    FileHelpers.copyFolder(SWIFT.resolve("data"), root);
    FileHelpers.copyFolder(Prerequisites.corpusPath("swiftgen/input"), root);
    cli = new CliRunner(root);
  }

  @Test
  void valuesAndFilesAreRightWhenRun() {
    cli.writeFile(
        "odd/Data.json",
        """
        {"class": "\\"\\\\(x)\\n\\u202e", "a-b": 1, "a_b": 2, "": [], "grid": [[1], ["x", null]], "no": null,
         "big": 1e300, "huge": 99999999999999999999, "deep": {"on": true, "none": {}}}""");
    cli.writeFile("odd/String.json", "7")
        .writeFile("odd/bytes.yml", "bytes: !!binary AAEC\nfar: -.inf");
    cli.writeFile("Files/File 2/File/a \"b\".txt", "inner")
        .writeFile("Files/subdir/test.txt", "twin");
    generate("plist Plist/good -o out/Plists.swift --param publicAccess");
    generate(
        "plist Plist/good -o out/LoadedPlists.swift -n runtime-swift5 --param enumName=LoadedPlists --param lookupFunction=plist(named:)");
    generate("json JSON odd -o out/Json.swift");
    generate(
        "json JSON odd -o out/LoadedJson.swift -n runtime-swift4 --param enumName=LoadedJSON --param bundle=Bundle.main");
    generate("yaml YAML/good odd -o out/Yaml.swift");
    generate("files Files -o out/Files.swift --param preservePath --param bundle=files()");
    generate(
        "files Files -o out/Flat.swift -n flat-swift5 --param enumName=Flat --param resourceTypeName=Resource --param useExtension=false");

    assertThat(
            shell(
                "cp JSON/* odd/* . && swiftc -wmo -swift-version 6 -warnings-as-errors out/*.swift main.swift -o run && ./run"))
        .isEqualTo("all as expected\n");
  }

  @Test
  void coreDataCompilesAgainstAStandIn() {
    generate(
        "coredata CoreData -o Model.swift --param publicAccess --param generateObjcName --param extraImports=Transformables");
    assertThat(shell("swiftc -frontend -parse -enable-objc-interop Model.swift")).isEmpty();

    // Linux has no Objective-C runtime, so the members that Core Data would supply get empty
    // bodies.
    cli.writeFile(
        "Model.swift",
        cli.readFile("Model.swift")
            .replaceAll("@objc\\([\\w:]+\\)|@nonobjc", "")
            .replaceAll("@NSManaged (\\w+ var .*)", "$1 { get { fatalError() } set {} }")
            .replaceAll("@NSManaged (\\w+ func .*)", "$1 {}"));
    assertThat(
            shell(
                "for m in CoreData Transformables; do swiftc -emit-module -module-name $m -I . modules/$m.swift || exit; done;"
                    + " swiftc -typecheck -wmo -parse-as-library -swift-version 6 -I . Model.swift ModelCalls.swift"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UIKit", "AppKit"})
  void enumsWithRawValuesCompile(String framework) {
    FileHelpers.copyFolder(SWIFT.resolve("assets/modules"), root.resolve("modules"));
    cli.writeFile("colors.txt", "ArticleTitle: #33fe66\nSame: #33fe66\ncolor: #000000\n")
        .writeFile("none.txt", "");
    generate("images XCAssets -t allvalues -o out/Images.swift");
    generate("colors colors.txt -t rawValue -o out/Colors.swift --param publicAccess");
    generate("images XCAssets/Symbols.xcassets -t allvalues -o NoImages.swift");
    generate("colors none.txt -t rawValue -o NoColors.swift");
    String prefix = framework.equals("UIKit") ? "UI" : "NS";
    cli.writeFile(
        "out/Calls.swift",
        """
        import %s
        func calls() -> (%2$sImage, %2$sColor, [Asset], String, UInt32) {
          (%2$sImage(asset: .exoticBanana), %2$sColor(named: .articleTitle), Asset.allValues, Asset.roundApple.rawValue, ColorName.same.rawValue)
        }"""
            .formatted(framework, prefix));
    String check = " && swiftc -typecheck -wmo -parse-as-library -swift-version 6 -I . ";
    assertThat(
            shell(
                "swiftc -emit-module -module-name "
                    + framework
                    + " modules/"
                    + framework
                    + ".swift"
                    + check
                    + "out/*.swift"
                    + check
                    + "No*.swift"))
        .isEmpty();
  }

  private void generate(String command) {
    cli.run(command).assertSucceeded();
  }

  private String shell(String script) {
    return SwiftToolchain.run(root, "sh", "-c", script).assertSucceeded();
  }
}
