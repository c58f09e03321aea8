#pragma once

#include "core/kernels/order_decoder.h"
#include "core/model/random.h"

namespace cdads {

/// Draws the moves of annealing within a window.
class OrderMoves {
public:
    /// The window must outlive it.
    explicit OrderMoves(const Window& window);

    bool empty() const { return movableStages_.empty(); }
    /// So many take about a tenth of a millisecond.
    std::int64_t betweenChecks() const { return 1 + 50'000 / (1 + taskCount_); }

    /// Only if it is not empty.
    OrderMove draw(const OrderDecoder& decoder, Random& random) const;

private:
    const Window& window_;
    std::vector<StageId> movableStages_;
    std::int64_t taskCount_ = 0;
};

/// Decodes the decoder's current orders again without vectors or anything kept, and tells whether it has the
/// same ends and that lateness. Debug builds assert it.
bool agreesWithPlainDecoding(const Window& window, const OrderDecoder& decoder,
                             const Lateness& lateness = {});

WindowEdges drawWindow(const Instance& instance, Random& random);

} // namespace cdads
