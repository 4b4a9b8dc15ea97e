package dev.l10ngen.core.usage;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NoUseFound;
import dev.l10ngen.core.diagnostics.Report;
import java.util.List;

/**
 * What the evidence says about the use of one key or asset.
 *
 * @param reason why we cannot tell, as a clause that follows "since", or "" if we can
 */
public record Verdict(Status status, String reason) {
  public static final Verdict USED = new Verdict(Status.USED, "");
  public static final Verdict UNUSED = new Verdict(Status.UNUSED, "");
  public static final Verdict COMPUTED = unknown("such names can be built at run time");
  public static final Verdict FAMILY_NOT_NAMED =
      unknown("the project names few or none of the same family");
  public static final Verdict PUSH = unknown("a server may name such keys in push notifications");
  public static final Verdict CONFIGURATION =
      unknown("a library may read untranslatable values by name");

  /** The three possible answers. */
  public enum Status {
    /** The project, a library or the platform names it, or the project exempts it. */
    USED,
    /** The project names most of those that are like it, and not this one. */
    UNUSED,
    /** No use was found, but that proves nothing. */
    UNKNOWN
  }

  public static Verdict unknown(String reason) {
    return new Verdict(Status.UNKNOWN, reason);
  }

  /**
   * Returns the report for a key or asset with this verdict, given its finding as an unused one.
   */
  public Report toReport(Finding finding, String location) {
    return switch (status) {
      case USED -> Report.EMPTY;
      case UNUSED -> Report.of(List.of(finding));
      case UNKNOWN ->
          new Report(
              List.of(), List.of(), List.of(), List.of(new NoUseFound(finding, location, reason)));
    };
  }
}
