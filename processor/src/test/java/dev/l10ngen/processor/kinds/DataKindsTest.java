package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.PropertyListParser;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the resource kinds plist, json, yaml, files and coredata. */
class DataKindsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Plist/all, plist Plist/good",
    "Plist/configuration, plist Plist/good/configuration.plist",
    "Plist/info, plist Plist/good/Info.plist",
    "Plist/shopping-list, plist Plist/good/shopping-list.plist",
    "Plist/empty, plist JSON",
    "JSON/all, json JSON",
    "JSON/array, json JSON/array.json",
    "JSON/configuration, json JSON/configuration.json",
    "JSON/empty, json Plist",
    "Yaml/all, yaml YAML/good",
    "Yaml/documents, yaml YAML/good/documents.yaml",
    "Yaml/grocery-list, yaml YAML/good/grocery-list.yaml",
    "Yaml/mapping, yaml YAML/good/mapping.yaml",
    "Yaml/version, yaml YAML/good/version.yaml",
    "Yaml/empty, yaml JSON",
    "Files/defaults, files Files",
    "Files/mp4s, files Files --filter .mp4",
    "Files/empty, files Files --filter nothing",
    "CoreData/defaults, coredata CoreData/Model.xcdatamodeld",
    "CoreData/empty, coredata JSON"
  })
  void contextEqualsSwiftGens(String name, String arguments) {
    CliRunner cli = new CliRunner(Prerequisites.corpusPath("swiftgen/input"));
    Map<?, ?> expected =
        AssetFolder.parseYaml(
            FileHelpers.readString(
                Prerequisites.corpusPath("swiftgen/expected/" + name + ".yaml")));
    for (String flags : List.of("", " --stencil", " --format json")) {
      assertThat(AssetFolder.parseYaml(cli.run("context " + arguments + flags).assertSucceeded()))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plist, Plist/bad, syntax.plist:6:3: error: this is not valid XML",
    "yaml, YAML/bad, syntax.yaml:1:21: error: this is not valid YAML"
  })
  void rejectsSwiftGensBadInputs(String kind, String input, String message) {
    assertThat(
            new CliRunner(Prerequisites.corpusPath("swiftgen/input"))
                .run(kind, input)
                .assertFailed())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json | a.json | {"a": } | a.json:1:7: error: this is not valid JSON
          plist | a.plist | <array><integer>x</integer></array> | a.plist:1:8: error: "x" must be a whole number
          plist | a.plist | <array><date>May</date></array> | "May" must be a date such as
          plist | a.plist | { a = | it is not XML, binary or OpenStep
          yaml | a.yml | a: 2024-13-01 | a.yml:1:4: error: "2024-13-01" must be a date that exists
          yaml | a.yml | a: !!float x | "x" must be a number
          coredata | M.xcdatamodel/other | x | this is not a Core Data model
          coredata | M.xcdatamodel/contents | <model><entity/></model> | contents:1:8: error: this <entity> is missing "name"
          coredata | M.xcdatamodel/contents | <model><entity name="A"><attribute name="a" attributeType="Odd"/></entity></model> | has the unknown type "Odd"
          coredata | M.xcdatamodeld/.xccurrentversion | <dict><key>_XCCurrentVersionName</key><string>../x</string></dict> | "../x", does not exist
          """)
  void reportsInvalidInput(String kind, String file, String text, String message) {
    assertThat(new CliRunner(folder).writeFile(file, text).run(kind + " .").assertFailed())
        .contains(message);
  }

  private String renderValuesAndTypes(String kind, String file) {
    return new CliRunner(folder)
        .writeFile(
            "t.stencil",
            "{% for k, v in files.0.documents.0.data %}{{ v }}:{{ files.0.documents.0.metadata.properties[k].type }} {% endfor %}")
        .run(kind + " -p t.stencil", file)
        .assertSucceeded();
  }

  /** The values are those of the YAML 1.1 type repository's own examples. */
  @Test
  void yamlIsOfVersionOneOne() {
    FileHelpers.write(
        folder.resolve("a.yml"),
        "{a: 02472256, b: 0x_0A_74_AE, c: 190:20:30, d: 685.230_15e+03, e: -.inf, f: NO, g: 'no', h: ~,"
            + " i: 2001-12-14 21:59:43.10 -5, j: !!str 1, k: !!binary AAEC, l: 1, l: 2}");
    assertThat(renderValuesAndTypes("yaml", "a.yml"))
        .isEqualTo(
            "685230:Int 685230:Int 685230:Int 685230.15:Double -inf:Double false:Bool no:String <null>:Optional"
                + " 2001-12-15 02:59:43 +0000:Date 1:String 3 bytes:Data 2:Int ");
  }

  @Test
  void stencilPrintsJsonAsFoundationsObjects() {
    FileHelpers.write(
        folder.resolve("a.json"), "{\"a\": true, \"b\": 2.0, \"c\": 0.25, \"d\": null}");
    assertThat(renderValuesAndTypes("json", "a.json"))
        .isEqualTo("1:Bool 2:Double 0.25:Double <null>:Optional ");
  }

  @Test
  void readsEachFormatOfPropertyList() throws Exception {
    String xml =
        "<plist><dict><key>a</key><true/><key>b</key><real>2.0</real><key>c</key><real>-0.5</real>"
            + "<key>d</key><date>2024-05-31T12:00:00Z</date><key>e</key><data>AAEC</data></dict></plist>";
    FileHelpers.write(folder.resolve("xml.plist"), xml);
    FileHelpers.write(
        folder.resolve("binary.plist"),
        BinaryPropertyListWriter.writeToArray(
            PropertyListParser.parse(("<?xml version=\"1.0\"?>" + xml).getBytes(UTF_8))));
    FileHelpers.write(folder.resolve("old.plist"), "{ a = tea; b = (x, y); }");
    String expected = "true:Bool 2:Int -0.5:Double 2024-05-31 12:00:00 +0000:Date 3 bytes:Data ";
    assertThat(renderValuesAndTypes("plist", "xml.plist")).isEqualTo(expected);
    assertThat(renderValuesAndTypes("plist", "binary.plist")).isEqualTo(expected);
    assertThat(renderValuesAndTypes("plist", "old.plist"))
        .isEqualTo("tea:String [\"x\", \"y\"]:Array ");
  }

  @Test
  void aFilterReplacesTheExtensionsAndPackagesStayClosed() {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("in/a.json", "[]")
            .writeFile("in/deep/b.geojson", "[]")
            .writeFile("in/X.bundle/c.json", "[]");
    cli.writeFile("t.stencil", "{% for f in files %}{{ f.path }} {% endfor %}");
    assertThat(cli.run("json in -p t.stencil").assertSucceeded()).isEqualTo("a.json ");
    assertThat(cli.run("json in -p t.stencil --filter json$").assertSucceeded())
        .isEqualTo("a.json deep/b.geojson ");
    assertThat(cli.run("json in --java-class a.B --java-output o").assertFailed(2))
        .contains("--java-class");
  }

  @Test
  void findsThePredicatesVariables() {
    CliRunner cli =
        new CliRunner(folder)
            .writeFile(
                "M.xcdatamodel/contents",
                """
                <model><entity name="Cup" representedClassName="App.Mug">
                <attribute name="size" attributeType="Integer 16" usesScalarValueType="YES"/>
                <attribute name="name" attributeType="String"/>
                <relationship name="twin" destinationEntity="Cup"/></entity>
                <fetchRequest name="r" entity="Cup" predicateString="(twin.size &gt;= $LEAST AND
                  name contains[cd] $PART) OR twin == $OTHER OR name == 'size == $QUOTED'"/></model>""")
            .writeFile("t.stencil", "{{ models.0.fetchRequests.Cup.0.substitutionVariables }}");
    assertThat(cli.run("coredata M.xcdatamodel -p t.stencil").assertSucceeded())
        .isEqualTo("[\"LEAST\": \"Int16\", \"OTHER\": \"Mug\", \"PART\": \"String\"]");
  }
}
