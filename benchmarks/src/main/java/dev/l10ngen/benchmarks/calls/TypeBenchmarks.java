package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.EnumKeys;
import dev.l10ngen.GenerateL10n;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * JMH benchmarks for the accessors that take an enum or declared types, and for their untyped
 * peers.
 */
@GenerateL10n(
    value = "types.properties",
    className = "Typed",
    enums = @EnumKeys(type = TypeBenchmarks.Status.class, prefix = "status"))
@State(Scope.Thread)
public class TypeBenchmarks {
  /** The enum whose texts are looked up. */
  public enum Status {
    OPEN,
    PAID,
    SENT,
    RETURNED
  }

  private final Status[] statuses = Status.values();

  @Benchmark
  public String plain(RequestSequence request) {
    request.next();
    return Typed.title(request.locale());
  }

  @Benchmark
  public String constant(RequestSequence request) {
    request.next();
    return Typed.status(request.locale(), statuses[request.count() & 3]);
  }

  @Benchmark
  public String undeclared(RequestSequence request) {
    request.next();
    return Typed.inbox(request.locale(), request.name(), request.count());
  }

  @Benchmark
  public String declared(RequestSequence request) {
    request.next();
    return Typed.typedInbox(request.locale(), request.name(), request.count());
  }
}
