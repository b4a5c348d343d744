public struct Berth {
    public let number: Int
}
