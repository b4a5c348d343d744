import Nimble
import TrailKit
import XCTest

final class TrailTests: XCTestCase {
    func testEmptyTrailHasNoLength() {
        expect(Trail(name: "Nowhere", waypoints: []).length) == 0
    }
}
