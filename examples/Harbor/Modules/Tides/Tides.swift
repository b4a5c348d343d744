public struct Tide {
    public let height: Double
}
