// Hides Foundation's Bundle and formatter, to show what Apple's would be handed.
import Foundation

final class Bundle: Sendable {
  static let main = Bundle(path: ".")!
  let bundlePath: String
  var resourcePath: String? { bundlePath }
  var preferredLocalizations: [String] { ["ru"] }

  init?(path: String) { bundlePath = path }
  init(for: AnyClass) { bundlePath = "." }

  /// As on a device, a whole bundle has the file of the system's language, or else the English one.
  func url(forResource name: String, withExtension ending: String) -> URL? {
    (bundlePath == "." ? ["ru.lproj", "en.lproj"] : [bundlePath])
      .map { URL(fileURLWithPath: "\($0)/\(name).\(ending)") }
      .first { FileManager.default.fileExists(atPath: $0.path) }
  }

  func localizedString(forKey key: String, value: String?, table: String?) -> String {
    guard let file = url(forResource: table!, withExtension: "stringsdict"),
      let list = try? PropertyListSerialization.propertyList(from: Data(contentsOf: file), format: nil),
      let entry = (list as? [String: Any])?[key] as? [String: Any]
    else { return value! }
    return "\(entry["NSStringLocalizedFormatKey"] ?? "widths") of \(file.deletingLastPathComponent().lastPathComponent)"
  }
}

extension String {
  init(handed format: String, locale: Locale?, arguments: [CVarArg]) {
    self = "\(format) by \(locale!.identifier) with \(arguments)"
  }
}

extension NSString {
  func variantFittingPresentationWidth(_ width: Int) -> String { "\(self) in \(width)" }
}
