import Tides

public func canSail(at tide: Tide, draft: Double) -> Bool {
    tide.height > draft
}
