package dev.l10ngen.processor.fuzz;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the fuzzers' seeds, and each input with which a fuzzer has found a bug. */
class FuzzInputsTest {
  private static final Map<String, Consumer<byte[]>> FUZZERS =
      Map.of(
          "Strings",
          StringsFuzzer::fuzzerTestOneInput,
          "Format",
          FormatFuzzer::fuzzerTestOneInput,
          "Properties",
          PropertiesFuzzer::fuzzerTestOneInput,
          "Pattern",
          PatternFuzzer::fuzzerTestOneInput,
          "Colors",
          ColorsFuzzer::fuzzerTestOneInput,
          "Stencil",
          StencilFuzzer::fuzzerTestOneInput,
          "Table",
          TableFuzzer::fuzzerTestOneInput);

  @TestFactory
  Stream<DynamicTest> eachInputPassesItsFuzzer() {
    Path inputs = Prerequisites.projectRoot().resolve("processor/src/test/fuzz");
    return FileHelpers.findFiles(inputs, "").stream()
        .map(inputs::relativize)
        .filter(path -> path.getNameCount() == 2)
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path.toString(),
                    () ->
                        FUZZERS
                            .get(path.getName(0).toString())
                            .accept(FileHelpers.readBytes(inputs.resolve(path)))));
  }
}
