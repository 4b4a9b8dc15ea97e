package app;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The probe that gets its texts from {@code ResourceBundle} and {@code MessageFormat}. */
final class Peer extends Probe {
  public static void main(String[] arguments) throws Exception {
    new Peer().print(arguments[0]);
  }

  @Override
  String plain(Locale locale) {
    return ResourceBundle.getBundle("texts", locale).getString("cancel_label");
  }

  @Override
  String withNumber(Locale locale, long number) {
    String pattern =
        ResourceBundle.getBundle("texts", locale).getString("app_intents.error.timed_out");
    return new MessageFormat(pattern, locale).format(new Object[] {number});
  }

  /** The first text loads them all. */
  @Override
  void useAll(Locale locale) {
    plain(locale);
  }
}
