extension Trail {
    public var csv: String {
        waypoints.map { "\($0.coordinate.latitude),\($0.coordinate.longitude)" }.joined(separator: "\n")
    }
}
