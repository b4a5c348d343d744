import CoreLocation

public struct Trail {
    public let name: String
    public let waypoints: [CLLocation]

    public init(name: String, waypoints: [CLLocation]) {
        self.name = name
        self.waypoints = waypoints
    }

    public var length: CLLocationDistance {
        zip(waypoints, waypoints.dropFirst()).reduce(0) { $0 + $1.0.distance(from: $1.1) }
    }
}
