import Foundation

public struct Departure {
    public let time: Date
}
