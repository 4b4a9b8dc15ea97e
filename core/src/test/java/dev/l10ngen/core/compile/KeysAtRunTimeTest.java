package dev.l10ngen.core.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.CurrentLocale;
import dev.l10ngen.runtime.Message;
import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Tests the runtime's {@link Table} and {@link Message}, which identify keys by name. */
class KeysAtRunTimeTest {
  private final CompiledApp app =
      new CompiledApp()
          .text("en", "all", "%lld %.1f %c %5$@")
          .text("en", "name", "Hello, %@")
          .text("en", "owner", "%d of %@")
          .text("de", "owner", "%2$@ hat %1$d")
          .text("Mail", "en", "owner", "Hi");
  private final Texts texts = app.load();
  private final Table table = texts.translations().table("Localizable");

  @Test
  void aTableListsAndFormatsItsKeys() {
    assertThat(table.name()).isEqualTo("Localizable");
    assertThat(table.keys()).containsExactly("all", "name", "owner").inOrder();
    assertThrows(UnsupportedOperationException.class, () -> table.keys().clear());
    assertThat(table.format(ENGLISH, "all", 1, 2, 'c', new Object(), null))
        .isEqualTo("1 2.0 c (null)");
    assertThat(table.format(ENGLISH, "name", (Object[]) null)).isEqualTo("Hello, (null)");
    assertThat(texts.translations().table("Mail").format(GERMAN, "owner")).isEqualTo("Hi");
  }

  @Test
  void anyNumberTypeIsAcceptedIfItsValueFits() {
    for (Number three :
        List.<Number>of(
            (byte) 3,
            (short) 3,
            3L,
            3f,
            3d,
            new BigDecimal("3.00"),
            BigInteger.valueOf(3),
            new AtomicInteger(3))) {
      assertThat(table.format(GERMAN, "owner", three, "Zoë")).isEqualTo("Zoë hat 3");
    }
  }

  @Test
  void errorMessagesNameTheMistake() {
    assertThat(errorMessage(() -> texts.translations().table("Nope")))
        .isEqualTo("There is no table \"Nope\". The tables are [Localizable, Mail].");
    assertThat(errorMessage(() -> table.format(ENGLISH, "nope")))
        .isEqualTo("There is no key \"nope\" in table Localizable.");
    assertThat(errorMessage(() -> table.format(ENGLISH, "owner", 1)))
        .isEqualTo("\"owner\" in table Localizable takes (int, CharSequence), but got 1 argument.");
    assertThat(errorMessage(() -> table.format(ENGLISH, "owner", "1", "a")))
        .endsWith("argument 1 is a java.lang.String.");
    assertThat(errorMessage(() -> table.format(ENGLISH, "owner", null, "a")))
        .endsWith("argument 1 is null.");
    assertThat(errorMessage(() -> table.format(ENGLISH, "owner", 1, 2)))
        .endsWith("argument 2 is the java.lang.Integer 2.");
    for (Number invalid : List.<Number>of(1.5, Double.NaN, 1L << 31, BigInteger.TWO.pow(64))) {
      assertThat(errorMessage(() -> table.format(ENGLISH, "owner", invalid, "a")))
          .endsWith(invalid + ".");
    }
  }

  @Test
  void aMessageIsBuiltOnceAndReadInAnyLocale() {
    StringBuilder name = new StringBuilder("Zoë");
    Object[] arguments = {1200, name};
    Message message = texts.message(2, arguments);
    name.append(" changed");
    arguments[0] = 0;
    assertThat(message.format(ENGLISH)).isEqualTo("1,200 of Zoë");
    assertThat(CurrentLocale.<String>callIn(GERMAN, message::format)).isEqualTo("Zoë hat 1.200");
    assertThat(message.table()).isEqualTo("Localizable");
    assertThat(message.key()).isEqualTo("owner");
    assertThat(message.arguments()).containsExactly(1200, "Zoë").inOrder();
    assertThrows(UnsupportedOperationException.class, () -> message.arguments().set(0, 1));
    assertThat(message.toString()).isEqualTo("Localizable/owner[1200, Zoë]");
    assertThat(texts.message(3).table()).isEqualTo("Mail");
    assertThat(texts.message(3).format(GERMAN)).isEqualTo("Hi");
  }

  @Test
  void locArgsAreStrings() {
    assertThat(texts.message(0, 1200L, -1.25e10, 'c', List.of(), null).locArgs())
        .containsExactly("1200", "-12500000000", "c", "[]", "(null)")
        .inOrder();
  }

  @Test
  void messagesAreValues() {
    Message message = texts.message(2, 1, "a");
    Message same = texts.message(2, 1, new StringBuilder("a"));
    assertThat(message).isEqualTo(same);
    assertThat(message.hashCode()).isEqualTo(same.hashCode());
    assertThat(message).isNotEqualTo(texts.message(2, 2, "a"));
    assertThat(message).isNotEqualTo(texts.message(1, "a"));
    assertThat(message).isNotEqualTo(app.text("en", "owner", "%d by %@").load().message(2, 1, "a"));
  }

  private static String errorMessage(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }
}
