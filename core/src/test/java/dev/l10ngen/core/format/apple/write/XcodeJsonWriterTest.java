package dev.l10ngen.core.format.apple.write;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class XcodeJsonWriterTest {
  @Test
  void laysOutWhatXcodeSavedAsXcodeDid() {
    List<Path> catalogs =
        FileHelpers.findFiles(Prerequisites.corpusPath("coteditor"), ".xcstrings");
    List<String> different = new ArrayList<>();
    for (Path catalog : catalogs) {
      String saved = FileHelpers.readString(catalog);
      Map<String, Object> root = new LinkedHashMap<>();
      ((Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(saved))
          .forEach((name, value) -> root.put((String) name, value));
      Map<?, ?> strings = (Map<?, ?>) root.get("strings");
      Map<String, Object> sorted = new LinkedHashMap<>();
      XcodeJsonWriter.sortKeys(strings.keySet().stream().map(String.class::cast).sorted().toList())
          .forEach(key -> sorted.put(key, strings.get(key)));
      root.put("strings", sorted);
      // The writer does not support arrays, which only Siri phrases use.
      if (!saved.contains("\"stringSet\"")
          && !XcodeJsonWriter.write(root).equals(saved.stripTrailing())) {
        different.add(catalog.getFileName().toString());
      }
    }
    assertThat(catalogs.size()).isAtLeast(40);
    // That file has its "….forward.…" keys before "….back.…", which no sort order produces.
    assertThat(different).containsExactly("Document.xcstrings");
  }
}
