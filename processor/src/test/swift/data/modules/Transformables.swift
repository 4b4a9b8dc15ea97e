public final class CustomArray {}
public final class CustomPolyline {}

public enum IntegerEnum: Int16 { case one }
public enum StringEnum: String { case one }

public struct IntegerOptionSet: OptionSet {
  public let rawValue: Int16
  public init(rawValue: Int16) { self.rawValue = rawValue }
}
