package dev.l10ngen.benchmarks.calls;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Simulates the requests of a server, with a different locale, name and number each time. */
@State(Scope.Thread)
public class RequestSequence {
  static final List<String> LOCALE_TAGS = List.of("en-US", "de-DE", "es-MX", "ru-RU");
  static final int REQUEST_COUNT = 1024;

  private final Locale[] locales =
      LOCALE_TAGS.stream().map(Locale::forLanguageTag).toArray(Locale[]::new);
  private final String[] sampleNames = {"Zoë", "Alexander", "Mia", "Christopher", "Noor"};
  private final String[] name = new String[REQUEST_COUNT];
  private final int[] count = new int[REQUEST_COUNT];
  private final int[] smallCount = new int[REQUEST_COUNT];
  private final double[] amount = new double[REQUEST_COUNT];
  private int currentIndex;

  public RequestSequence() {
    Random random = new Random(1);
    for (int i = 0; i < REQUEST_COUNT; i++) {
      name[i] = sampleNames[random.nextInt(sampleNames.length)];
      // The exponent is uniform, so numbers of one to four digits are equally common.
      amount[i] = Math.pow(10, 4 * random.nextDouble());
      count[i] = (int) amount[i];
      smallCount[i] = (int) Math.sqrt(amount[i]);
    }
  }

  /** Advances to the next request, and returns the index of its locale in {@link #LOCALE_TAGS}. */
  int next() {
    currentIndex = (currentIndex + 1) & (REQUEST_COUNT - 1);
    return currentIndex & 3;
  }

  Locale locale() {
    return locales[currentIndex & 3];
  }

  String name() {
    return name[currentIndex];
  }

  int count() {
    return count[currentIndex];
  }

  int smallCount() {
    return smallCount[currentIndex];
  }

  double amount() {
    return amount[currentIndex];
  }
}
