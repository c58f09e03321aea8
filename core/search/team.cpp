#include "core/search/team.h"

namespace cdads {

Team::Team(int size) : meeting_(size) {
    for (int member = 1; member < size; ++member) {
        helpers_.emplace_back([this, member] { help(member); });
    }
}

Team::~Team() {
    work_ = nullptr;
    meeting_.arrive_and_wait();
}

void Team::run(const std::function<void(int)>& work) {
    work_ = &work;
    meeting_.arrive_and_wait();
    work(0);
    meeting_.arrive_and_wait();
}

void Team::help(int member) {
    for (meeting_.arrive_and_wait(); work_ != nullptr; meeting_.arrive_and_wait()) {
        (*work_)(member);
        meeting_.arrive_and_wait();
    }
}

} // namespace cdads
