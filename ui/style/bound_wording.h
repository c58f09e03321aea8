#pragma once

#include "core/analysis/gap_account.h"
#include "core/solve.h"

#include <QCoreApplication>

namespace cdads::ui {

/// Why no schedule is shorter than the bound, as plain text.
class BoundWording {
    Q_DECLARE_TR_FUNCTIONS(BoundWording)

public:
    /// One sentence. Its times add up to the bound.
    static QString reason(const Instance& instance, const LowerBound& bound);
    /// The bottleneck, and why no schedule is shorter than the bound, in two sentences.
    static QString bottleneck(const Instance& instance, const Result& result);

    /// A word or two, such as "Head".
    static QString name(GapUse use);
    /// Why the bound holds that part.
    static QString meaning(const Instance& instance, const GapAccount& account, GapUse use);

private:
    static QString reasonOfJob(const Instance& instance, const LowerBound& bound);
    static QString reasonOfStage(const Instance& instance, const LowerBound& bound);
    static QString meaningOfWork(const Instance& instance, const GapAccount& account);
    /// What the tasks count for, by their number of machines.
    static QString shares(const Instance& instance, StageId stage, const SizeWeights& weights);
    static QString share(const QString& sizes, int weight, int capacity);
};

} // namespace cdads::ui
