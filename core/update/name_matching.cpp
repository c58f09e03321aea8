#include "core/update/name_matching.h"

#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"

#include <algorithm>
#include <unordered_map>

namespace cdads {
namespace {

struct NameGroup {
    std::vector<int> old;
    std::vector<int> fresh;
};

class NamePairs {
public:
    NamePairs(const std::vector<std::string>& old, const std::vector<std::string>& fresh,
              const Likeness& likeness)
        : old_(old), fresh_(fresh), likeness_(likeness), matches_(fresh.size()), isTaken_(old.size()) {}

    void pairBy(const std::function<std::string(const std::string&)>& keyOf) {
        std::unordered_map<std::string, NameGroup> groups;
        for (int index = 0; index < std::ssize(old_); ++index) {
            if (!isTaken_[index]) {
                groups[keyOf(old_[index])].old.push_back(index);
            }
        }
        for (int index = 0; index < std::ssize(fresh_); ++index) {
            if (!matches_[index]) {
                groups[keyOf(fresh_[index])].fresh.push_back(index);
            }
        }
        std::ranges::for_each(groups, [this](const auto& entry) { pairWithin(entry.second); });
    }

    std::vector<std::optional<int>> finish() && { return std::move(matches_); }

private:
    void pairIfFree(int old, int fresh) {
        if (!isTaken_[old] && !matches_[fresh]) {
            isTaken_[old] = true;
            matches_[fresh] = old;
        }
    }

    void pairWithin(const NameGroup& group) {
        constexpr std::size_t mostCompared = 250'000;
        const std::size_t count = group.old.size() * group.fresh.size();
        if (!likeness_ || count < 2 || count > mostCompared) {
            for (std::size_t index = 0; index < std::min(group.old.size(), group.fresh.size()); ++index) {
                pairIfFree(group.old[index], group.fresh[index]);
            }
            return;
        }
        std::vector<std::tuple<int, int, int>> pairs;
        pairs.reserve(count);
        for (const int old : group.old) {
            for (const int fresh : group.fresh) {
                pairs.emplace_back(-likeness_(old, fresh), old, fresh);
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [unlikeness, old, fresh] : pairs) {
            pairIfFree(old, fresh);
        }
    }

    const std::vector<std::string>& old_;
    const std::vector<std::string>& fresh_;
    const Likeness& likeness_;
    std::vector<std::optional<int>> matches_;
    std::vector<bool> isTaken_;
};

} // namespace

std::string matchingKey(std::string_view name) {
    std::string key(trimmed(spellingKey(trimmed(name))));
    if (!key.empty() && std::ranges::all_of(key, isDigit)) {
        key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    }
    return key;
}

std::vector<std::optional<int>> matchNames(const std::vector<std::string>& old,
                                           const std::vector<std::string>& fresh, const Likeness& likeness) {
    NamePairs pairs(old, fresh, likeness);
    pairs.pairBy([](const std::string& name) { return name; });
    pairs.pairBy(matchingKey);
    return std::move(pairs).finish();
}

} // namespace cdads
