package dev.l10ngen.core.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Table;
import java.text.MessageFormat;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the dates that depend on the JVM's default zone, which this test changes. */
@Isolated
class DefaultZoneTest {
  private final TimeZone originalZone = TimeZone.getDefault();
  private final Table table =
      new CompiledApp()
          .icu("en", "at", "{0,date,yyyy-MM-dd HH:mm}")
          .load()
          .translations()
          .table("Localizable");

  @AfterEach
  void restoreZone() {
    TimeZone.setDefault(originalZone);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, 2024-03-31T02:30",
    "Europe/Berlin, 2024-10-27T02:30",
    "Australia/Lord_Howe, 2024-10-06T02:15",
    "Pacific/Apia, 2011-12-30T12:00"
  })
  void aLocalTimeThatTheZoneSkipsOrRepeatsIsShownAsItIs(String zone, LocalDateTime value) {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));

    assertThat(table.format(Locale.US, "at", value))
        .isEqualTo(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.US).format(value));
  }

  @Test
  void aLocaleThatWasUsedFollowsANewDefaultZone() {
    Date date = new Date(0);
    for (String zone : List.of("UTC", "Asia/Tokyo")) {
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      String expected =
          new MessageFormat("{0,date,yyyy-MM-dd HH:mm}", Locale.US).format(new Object[] {date});

      assertThat(table.format(Locale.US, "at", date)).isEqualTo(expected);
      assertThat(table.format(Locale.US, "at", date.toInstant())).isEqualTo(expected);
    }
  }
}
