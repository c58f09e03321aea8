#pragma once

#include "core/generation/window.h"

#include <memory>

namespace cdads {

/// Swaps two jobs of a window, or takes one past the other, at each stage of a run that both visit. Where it
/// is on that side already, it stays.
struct OrderMove {
    enum class Kind { Before, After, Swap };

    int job = 0;
    int other = 0;
    Kind kind = Kind::Swap;
    StageId firstStage = 0;
    StageId lastStage = 0;
};

/// Sums over the jobs of a window, by its dates.
struct Lateness {
    /// Weighted.
    Time tardiness = 0;
    /// Of deadlines.
    Time miss = 0;
    Time sumOfEnds = 0;

    bool operator==(const Lateness&) const = default;
};

/// Turns a window's orders into times as FreeTimes does, with a stage's free times in one vector and no
/// branch for a task. After a move it decodes only from the first stage and position that changed.
class OrderDecoder {
public:
    virtual ~OrderDecoder() = default;

    /// Of the current orders.
    virtual Time makespan() const = 0;
    virtual int jobAt(StageId stage, int position) const = 0;
    /// As WindowCut::rejoin() takes them.
    virtual void copyEnds(std::vector<Time>& ends) const = 0;

    /// The makespan after the move. Gives up, with `never`, as soon as that is known to reach the cutoff or
    /// the horizon. The current orders stay until accept().
    virtual Time tryMove(const OrderMove& move, Time cutoff) = 0;
    /// Only after a move that was not given up.
    virtual void accept() = 0;

    /// For a window with dates: of the last move, which was not given up, or of the first orders.
    virtual Lateness lateness() const { return {}; }
};

/// The horizon must lie beyond the makespan of the window's own orders; it decides how wide the lanes are.
/// The window must outlive the decoder.
std::unique_ptr<OrderDecoder> makeOrderDecoder(const Window& window, Time horizon);

} // namespace cdads
