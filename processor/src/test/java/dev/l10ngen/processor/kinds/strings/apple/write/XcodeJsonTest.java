package dev.l10ngen.processor.kinds.strings.apple.write;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class XcodeJsonTest {
  @Test
  void laysOutWhatXcodeSavedAsXcodeDid() {
    List<Path> catalogs = Disk.files(Prerequisites.corpus("coteditor"), ".xcstrings");
    List<String> different = new ArrayList<>();
    for (Path catalog : catalogs) {
      String saved = Disk.read(catalog);
      Map<String, Object> root = new LinkedHashMap<>();
      AssetFolder.yaml(saved).forEach((name, value) -> root.put((String) name, value));
      Map<?, ?> strings = (Map<?, ?>) root.get("strings");
      Map<String, Object> sorted = new LinkedHashMap<>();
      XcodeJson.sorted(strings.keySet().stream().map(String.class::cast).sorted().toList())
          .forEach(key -> sorted.put(key, strings.get(key)));
      root.put("strings", sorted);
      // We write no arrays, which only Siri's phrases have.
      if (!saved.contains("\"stringSet\"")
          && !XcodeJson.write(root).equals(saved.stripTrailing())) {
        different.add(catalog.getFileName().toString());
      }
    }
    assertThat(catalogs.size()).isAtLeast(40);
    // Its keys "….forward.…" stand before "….back.…", which no order gives.
    assertThat(different).containsExactly("Document.xcstrings");
  }
}
