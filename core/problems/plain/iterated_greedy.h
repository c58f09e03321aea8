#pragma once

#include "core/problems/plain/list_annealing.h"

namespace cdads {

/// For shops whose stages run one task at a time, after Ruiz and Stützle: take a few jobs out of the
/// sequence, put each back where it fits best, and do the same with every job until that gains nothing.
/// Returns the best that it saw.
ListedTimetable iterateGreedily(const Instance& instance, const PriorityList& start, Stint& stint);

/// The same, where a job that is put back may pass its neighbour or be passed by it. Only for a shop that
/// PassingSequence fits. The list that it returns is the one that it was given.
ListedTimetable iterateWithPassing(const Instance& instance, const PriorityList& start, Stint& stint);

} // namespace cdads
