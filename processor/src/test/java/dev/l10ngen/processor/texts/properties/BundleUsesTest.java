package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.validation.DefaultMessageCodesResolver;

/** Tests how the uses of a bundle's keys are found in a Java app. */
class BundleUsesTest {
  private static final String SPRING = "import org.springframework.validation.Errors;\n";

  @TempDir Path root;

  private List<String> found(String key, String file, String code) {
    CliRunner cli =
        new CliRunner(root)
            .writeFile(
                "messages.properties",
                key + "=Used\nold.banner=Unused\nold.a=A\nold.b=B\norder.a=A\norder.b=B\n")
            .writeFile("src/Old.java", "get(\"old.a\", \"old.b\", \"order.a\", \"order.b\")")
            .writeFile("src/" + file, code);
    return CheckCommandRunner.findingSummaries(cli, "--sources", "src");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          A.java  ; bundle.getString("order.paid")
          A.java  ; @Size(message = "{order.paid}") String name
          A.java  ; @Size(message = "{order.paid}: at least {min}") String name
          A.kt    ; @field:Size(message = "Sorry, {order.paid}") val name: String
          a.xml   ; <constraint><message>{order.paid}</message></constraint>
          a.html  ; <p th:text="#{order.paid(5)}"></p>
          a.html  ; <p th:text="#{order.__${state}__}"></p>
          a.html  ; <p th:text="#{|order.${state}|}"></p>
          a.html  ; <p th:text="${#messages.msg('order.' + state)}"></p>
          a.jsp   ; <fmt:message key="${kind}.paid"/>
          a.jsp   ; <fmt:message key="order.<%= state %>"/>
          a.jspf  ; <spring:message code='order.paid'/>
          a.tag   ; <fmt:message key="order.paid"/>
          a.ftlh  ; <@spring.message "order.paid"/>
          a.ftl   ; ${msg("order.${state}")}
          a.fxml  ; <Label text="%order.paid"/>
          a.xhtml ; <h:outputText value="#{msg.order.paid}"/>
          a.sql   ; insert into notices values ('order.paid')
          a.scala ; Messages(s"order.$state")
          a.rb    ; t("order.#{state}")
          a.vue   ; {{ $t(kind + '.paid') }}
          a.peb   ; {{ i18n("order." ~ state) }}
          a.xyz   ; <<order.paid>>
          a.groovy; L10n.Order.paid()
          Makefile; --label=order.paid
          .github/a.yml; key: order.paid
          """)
  void aKeyIsUsedInCodePagesAndConstraints(String file, String code) {
    assertThat(found("order.paid", file, code)).containsExactly("unused-key en old.banner");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          NotBlank     ; class User { @NotBlank String name = null }
          typeMismatch ; class User { int name = 0 }
          user.taken   ; errors.rejectValue("name", "user.taken")
          """)
  void everyCodeThatSpringTriesForAnErrorIsUsed(String error, String code) {
    for (String key :
        new DefaultMessageCodesResolver().resolveMessageCodes(error, "form", "name", null)) {
      assertThat(found(key, "A.java", SPRING + code)).containsExactly("unused-key en old.banner");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jakarta.validation.constraints.NotNull.message",
    "problemDetail.title.org.springframework.web.ErrorResponseException",
    "AbstractUserDetailsAuthenticationProvider.badCredentials"
  })
  void aFrameworksOwnKeyIsUsed(String key) {
    assertThat(found(key, "A.java", SPRING)).containsExactly("unused-key en old.banner");
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt, order.paidLate",
    "a.txt, reorder.paid",
    "a.txt, my_order.paid",
    "a.md, In order. Paid.",
    "A.java, // order.paid"
  })
  void aLongerTokenOrACommentIsNoUse(String file, String code) {
    assertThat(found("order.paid", file, code)).contains("unused-key en order.paid");
  }
}
