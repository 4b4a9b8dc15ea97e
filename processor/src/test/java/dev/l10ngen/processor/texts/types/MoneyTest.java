package dev.l10ngen.processor.texts.types;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.ibm.icu.text.MessageFormat;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests amounts of money, with ICU as the reference. */
class MoneyTest {
  private CallingApp app;

  @BeforeEach
  void createProject(@TempDir Path root) {
    app = new CallingApp(root);
  }

  @Test
  void aCurrencySkeletonGivesIcusText() {
    List<String> codes = List.of("EUR", "USD", "JPY", "CHF", "KWD");
    app.texts(
        "",
        codes.stream().map(it -> it + "={0,number,::currency/" + it + "}").toArray(String[]::new));
    Table table = GeneratedCode.of(app.compile()).translations().table("messages");

    for (String tag :
        List.of("en-US", "en-GB", "de-DE", "fr-FR", "it-IT", "nl-NL", "pt-BR", "ja-JP", "tr-TR")) {
      for (String code : codes) {
        for (BigDecimal amount : List.of(new BigDecimal("12.5"), new BigDecimal("-12345.675"))) {
          Locale locale = Locale.forLanguageTag(tag);
          assertWithMessage(tag)
              .that(table.format(locale, code, amount))
              .isEqualTo(
                  new MessageFormat("{0,number,::currency/" + code + "}", locale)
                      .format(new Object[] {amount}));
        }
      }
    }
  }

  @Test
  void aDeclaredTypeCarriesItsOwnCurrency() {
    app.type(
            "Money",
            "/** Money.\n@param amount a\n@param currency c */\npublic record Money(java.math.BigDecimal amount, java.util.Currency currency) implements dev.l10ngen.runtime.CurrencyAmount {}")
        .texts(
            "",
            "# l10ngen:params app.Money total",
            "own={0,number,currency}",
            "# l10ngen:params CurrencyAmount total",
            "ours={0}")
        .options("deferred = true");
    String euros = "new BigDecimal(\"12.5\"), Currency.getInstance(\"EUR\")";

    assertThat(
            app.evaluate(
                "L10n.own(US, new Money(" + euros + "))",
                "L10n.own(new Money(" + euros + ")).format(GERMANY)",
                "L10n.ours(US, CurrencyAmount.of(" + euros + "))"))
        .containsExactly("\u20AC12.50", "12,50\u00A0\u20AC", "\u20AC12.50")
        .inOrder();
  }

  @Test
  void aTextCannotNameAnUnknownCurrencyOrOverrideThatOfAnAmount() {
    assertThat(app.texts("", "a={0,number,::currency/EUE}").diagnostics())
        .contains("the unknown currency EUE");
    assertThat(
            app.texts("", "# l10ngen:params CurrencyAmount total", "a={0,number,::currency/EUR}")
                .diagnostics())
        .contains("needs a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"::currency/USD", "currency"})
  void aTranslationCannotChangeTheCurrency(String style) {
    Compilation compilation =
        app.texts("", "a={0,number,::currency/EUR}")
            .texts("_ja", "a={0,number," + style + "}")
            .compile("L10n.a(JAPAN, 5)");

    assertThat(compilation.warnings().toString()).contains("placeholder-mismatch");
    assertThat(CallingApp.run(compilation)).containsExactly("\u20AC5.00");
  }
}
