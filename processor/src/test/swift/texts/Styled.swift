// What Linux lacks of the declarations that the templates for resources and styled text use.
import Foundation

public struct LocalizedStringResource {
  public enum BundleDescription { case atURL(URL) }
  let shown: String
  public init(
    _ key: StaticString, defaultValue: String.LocalizationValue, table: String?, locale: Locale,
    bundle: BundleDescription
  ) { shown = "\(key)=\(defaultValue.text)" }
}

extension String {
  public struct LocalizationValue: ExpressibleByStringInterpolation {
    public struct StringInterpolation: StringInterpolationProtocol {
      var text = ""
      public init(literalCapacity: Int, interpolationCount: Int) {}
      public mutating func appendLiteral(_ literal: String) { text += literal }
      public mutating func appendInterpolation(_ value: String) { text += value }
      public mutating func appendInterpolation<T: Numeric>(_ value: T, specifier: String = "") {
        text += "\(value)"
      }
    }
    let text: String
    public init(stringLiteral: String) { text = stringLiteral }
    public init(stringInterpolation: StringInterpolation) { text = stringInterpolation.text }
  }
}

public struct LocalizedStringKey: ExpressibleByStringInterpolation {
  public struct StringInterpolation: StringInterpolationProtocol {
    var text = AttributedString()
    public init(literalCapacity: Int, interpolationCount: Int) {}
    public mutating func appendLiteral(_ literal: String) { text += AttributedString(literal) }
    public mutating func appendInterpolation(_ value: AttributedString) { text += value }
  }
  let text: AttributedString
  public init(stringLiteral: String) { text = AttributedString(stringLiteral) }
  public init(stringInterpolation: StringInterpolation) { text = stringInterpolation.text }
}

extension AttributedString {
  struct MarkdownParsingOptions {
    enum Syntax { case inlineOnlyPreservingWhitespace }
    let allowsExtendedAttributes: Bool
    let interpretedSyntax: Syntax
    let languageCode: String?
  }

  /// Of all Markdown it knows links, and ^[words](inflect: true) as a link to "inflect".
  init(markdown: String, options: MarkdownParsingOptions) throws {
    self.init()
    var rest = Substring(markdown)
    while let link = rest.firstMatch(of: #/\^?\[([^\]]*)\]\(([^):]*:?/?/?[^ )]*)[^)]*\)/#) {
      var words = AttributedString(link.2 == "inflect:" ? link.1 + "s" : link.1)
      words.link = URL(string: String(link.2))
      self += AttributedString(rest[..<link.range.lowerBound]) + words
      rest = rest[link.range.upperBound...]
    }
    self += AttributedString(rest)
  }

  func inflected() -> AttributedString { self }

  var shown: String {
    runs.map { run in String(self[run.range].characters) + (run.link.map { "<\($0)>" } ?? "") }.joined()
  }
}
