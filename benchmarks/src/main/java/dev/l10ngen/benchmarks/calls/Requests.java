package dev.l10ngen.benchmarks.calls;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What a server's requests bring: another locale, name and number each time. */
@State(Scope.Thread)
public class Requests {
  static final List<String> TAGS = List.of("en-US", "de-DE", "es-MX", "ru-RU");
  static final int COUNT = 1024;

  private final Locale[] locales = TAGS.stream().map(Locale::forLanguageTag).toArray(Locale[]::new);
  private final String[] names = {"Zoë", "Alexander", "Mia", "Christopher", "Noor"};
  private final String[] name = new String[COUNT];
  private final int[] count = new int[COUNT];
  private final int[] smallCount = new int[COUNT];
  private final double[] amount = new double[COUNT];
  private int current;

  public Requests() {
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      name[i] = names[random.nextInt(names.length)];
      // As many numbers of each length, from one digit to four.
      amount[i] = Math.pow(10, 4 * random.nextDouble());
      count[i] = (int) amount[i];
      smallCount[i] = (int) Math.sqrt(amount[i]);
    }
  }

  /** Moves to the next request, and gives its locale's place in {@link #TAGS}. */
  int next() {
    current = (current + 1) & (COUNT - 1);
    return current & 3;
  }

  Locale locale() {
    return locales[current & 3];
  }

  String name() {
    return name[current];
  }

  int count() {
    return count[current];
  }

  int smallCount() {
    return smallCount[current];
  }

  double amount() {
    return amount[current];
  }
}
