import SwiftUI
import TrailKit

@main
struct TrailheadApp: App {
    private let trail = Trail(name: "Ridge Loop", waypoints: [])

    var body: some Scene {
        WindowGroup {
            Text("\(trail.name): \(Int(trail.length)) m")
        }
    }
}
