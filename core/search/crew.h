#pragma once

#include "core/search/search.h"
#include "core/search/stint.h"

#include <functional>

namespace cdads {

/// For SolveOptions::threads.
int threadCount(int asked, const Instance& instance);

/// Runs rounds of work on several threads, and hands their findings to the search on the calling thread.
///
/// Under a limit on evaluations a round is repeatable: its threads see nothing of each other, and their
/// findings are taken at its end, in a fixed order. Otherwise they are shared and shown at once.
class Crew {
public:
    using Work = std::function<void(int thread, Stint&)>;

    explicit Crew(Search& search);

    int size() const { return size_; }
    bool finished() { return search_.finished(); }

    /// A limit on evaluations counts as the time that they take on a usual machine.
    double secondsLeft() const;

    /// For a search within this one, which gets so many of the seconds that are left.
    Budget partOfBudget(double seconds) const;

    /// Calls `work` on each thread, for that long. Under a limit on evaluations, those that take `cost` times
    /// as long as the quickest kind get that many times fewer.
    void run(double seconds, const Work& work, std::int64_t cost = 1);
    /// The same, where the caller says how many evaluations all threads together get under such a limit.
    void runCounted(double seconds, std::int64_t evaluations, const Work& work);
    /// The same on one thread.
    void runAlone(double seconds, std::int64_t evaluations, const Work& work);

private:
    void runOn(int threads, double seconds, std::int64_t evaluations, const Work& work);
    double shareOf(double seconds) const;
    std::int64_t evaluationsIn(double seconds, std::int64_t cost) const;
    Stint::Limits limitsOf(int thread, int threads, double seconds, std::int64_t evaluations) const;
    void collect(std::span<Stint* const> stints);

    Search& search_;
    int size_;
    Random seeds_;
    /// How long it last took to name the processors of a schedule and check it.
    double publishingSeconds_ = 0;
    std::optional<Score> unbeatable_;
};

} // namespace cdads
