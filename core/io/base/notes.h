#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cdads {

/// What a reader assumed, changed or left out. The user should see it, but reading goes on.
class Notes {
public:
    /// `line` counts from 1; 0 means the whole input. A flood of notes ends in one that says so.
    void add(int line, const std::string& text);

    /// Only the first is noted: a file with one such number usually has thousands.
    void addRounding(int line, std::string_view number);

    const std::vector<std::string>& all() const { return notes_; }

private:
    std::vector<std::string> notes_;
    bool roundingNoted_ = false;
};

} // namespace cdads
