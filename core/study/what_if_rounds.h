#pragma once

#include "core/study/what_if.h"

namespace cdads {

/// Gets the variants that are set up so far, and the share of the limits that is spent.
using WhatIfReport = std::function<void(const WhatIf&, double shareSpent)>;

/// Searches the plan and its variants with CDADS+, whatever the method of the options. Their limits are for
/// all searches together. Each begins with `current`, a result for the plan. After a short round for all, the
/// rest goes to those whose bounds leave most room. `report` is called after each step. A stop ends it early.
WhatIf searchWhatIf(const std::shared_ptr<const Instance>& plan, const Result& current,
                    const SolveOptions& options, const WhatIfReport& report,
                    const std::stop_token& stop = {});

} // namespace cdads
