import Foundation

/// What SwiftGen's output does: ask the bundle, and format with the locale if there are arguments.
enum Peer {
  static var title: String { Bundle.main.localizedString(forKey: "title", value: "Inbox", table: "Localizable") }

  static func inbox(_ name: Any, _ count: Int) -> String {
    let format = Bundle.main.localizedString(forKey: "inbox", value: "%@ has %d new messages", table: "Localizable")
    return String(format: format, locale: Locale.current, arguments: [String(describing: name), count])
  }
}

precondition(L10n.title == "Your inbox" && Peer.title == L10n.title && Peer.inbox("Al", 7) == L10n.inbox("Al", 7))

let works: [(calls: Int, call: (Int) -> String)] = [
  (200_000, { _ in L10n.title }), (20_000, { _ in Peer.title }),
  (1_000, { L10n.inbox("Alexander", $0) }), (1_000, { Peer.inbox("Alexander", $0) }),
]
var length = 0
for _ in 0..<Int(CommandLine.arguments[1])! {
  let nanoseconds = works.map { work in
    let start = DispatchTime.now().uptimeNanoseconds
    for count in 0..<work.calls { length += work.call(count).utf8.count }
    return "\(Double(DispatchTime.now().uptimeNanoseconds - start) / Double(work.calls))"
  }
  print(nanoseconds.joined(separator: " "))
}
precondition(length > 0)
