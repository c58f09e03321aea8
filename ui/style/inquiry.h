#pragma once

namespace cdads::ui {

enum class Topic { None, CriticalPath, Bound, Gap };

/// What the user has asked the chart to explain.
struct Inquiry {
    Topic topic = Topic::None;
    /// Beside the one chain of Topic::CriticalPath.
    bool withAllCritical = false;

    bool operator==(const Inquiry&) const = default;
};

} // namespace cdads::ui
