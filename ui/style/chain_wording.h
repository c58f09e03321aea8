#pragma once

#include "core/analysis/critical_chain.h"

#include <QCoreApplication>

namespace cdads::ui {

/// The critical path as plain text.
class ChainWording {
    Q_DECLARE_TR_FUNCTIONS(ChainWording)

public:
    /// Its length, and the stages at which it spends the most time.
    static QString summary(const Instance& instance, const CriticalChain& chain);
    /// The task at that place, and what it follows.
    static QString step(const Instance& instance, const CriticalChain& chain, std::size_t place);
    /// Why the first task starts when it does.
    static QString origin(ChainOrigin origin);
};

} // namespace cdads::ui
