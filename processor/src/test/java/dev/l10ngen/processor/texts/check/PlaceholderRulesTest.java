package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests the rules for placeholders in each of Apple's file formats. */
class PlaceholderRulesTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %1$@ and %1$d      | %1$@ et %1$@       | placeholder-conflict en k
          %1$d and %1$ld     | %1$d et %1$d       |
          %d apples          | %@ pommes          | placeholder-mismatch fr k
          %d apples          | %.1f pommes        | placeholder-mismatch fr k
          Apples             | %d pommes          | placeholder-mismatch fr k
          %d apples          | %d pommes de %@    | placeholder-mismatch fr k
          %@ has %d          | %d chez %@         | placeholder-mismatch fr k
          Hi %@              | Salut %1$s         | placeholder-mismatch fr k
          Hi %s              | Salut %@           | placeholder-mismatch fr k
          %@ has %d          | %2$d chez %1$@     |
          %ld apples         | %d pommes          |
          %.1f km            | %.2f km            |
          Hi %@              | %1$@, salut %1$@   |
          Hi %@              | Salut              | placeholder-dropped fr k
          %@ has %d          | Il a %2$d          | placeholder-dropped fr k
          %@ and %@          | %@ et %2$@         | placeholder-style fr k
          %1$@ and %3$@      | %1$@ et %3$@       | placeholder-style en k
          %@ is 50% off      | %@ à -50 %%        | placeholder-style en k
          %d%% done          | %d % faits         | placeholder-style fr k
          Hi %@              | Salut % @          | placeholder-style fr k
          Hi %@              | Salut ％@          | placeholder-style fr k
          Hi %0$@            | Salut              | placeholder-style en k
          100% guaranteed    | 100%-osa           |
          %0 of %1, 5% left  | %0 sur %1, 5 %     |
          """)
  void inEachFormat(String base, String translation, String expected) {
    for (FileFormat format : FileFormat.values()) {
      CheckedApp app =
          format.write(root.resolve(format.name()), "en k=" + base, "fr k=" + translation);
      assertWithMessage(format.name())
          .that(app.found())
          .isEqualTo(expected == null ? List.of() : List.of(expected));
    }
  }

  @Test
  void aSwapGetsItsPositions() {
    assertThat(FileFormat.STRINGS.write(root, "en k=%@ has %d", "fr k=%d chez %@").text())
        .isEqualTo(
            """
            fr.lproj/Localizable.strings:1:8: warning: "k" has its placeholders in a different order \
            here, without positions [placeholder-mismatch]
            "k" = "%d chez %@";
                   ^
              Write them as %2$d, %1$@. Until then, fr gets the fallback text.
            """);
  }

  @ParameterizedTest
  @EnumSource(names = {"STRINGSDICT", "CATALOG"})
  void onlySomeVariantsMayDropTheNumber(FileFormat format) {
    CheckedApp app =
        format.write(
            root,
            "en k=one=An apple|other=%d apples",
            "fr k=zero=Aucune|one=Une pomme|other=%d pommes",
            "he k=one=אחד|two=שניים|other=%d תפוחים",
            "de k=one=%d Apfel|other=Äpfel",
            "pl k=one=Jabłko|few=Jabłka|many=%d jabłek|other=%d jabłka",
            "it k=one=%@ mela|other=%d mele");
    assertThat(app.found())
        .containsExactly(
            "placeholder-dropped de k", "placeholder-dropped pl k", "placeholder-mismatch it k");
  }

  @Test
  void anArgumentBeforeTheCountOfAVariant() {
    CheckedApp app =
        FileFormat.STRINGSDICT.write(
            root,
            "en before=one=%@ has %d star|other=%@ has %d stars",
            "en after=one=%d star for %@|other=%d stars for %@");
    assertThat(app.found()).containsExactly("placeholder-style en before");
  }
}
