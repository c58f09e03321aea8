// CDADS with its defaults on 300 draws by the paper's recipe. Run it on a quiet machine.

#include "core/model/recipe.h"
#include "core/solve.h"

#include <cstdio>

namespace cdads {
namespace {

struct Totals {
    int count = 0;
    double percentAboveBound = 0;
    double seconds = 0;

    void add(const Instance& instance, const Result& result) {
        ++count;
        percentAboveBound +=
            100 *
            (static_cast<double>(result.makespan()) / static_cast<double>(paperBound(instance).value) - 1);
        seconds += result.seconds;
    }

    void print() const {
        std::printf("%6.2f %% above the paper's bound, %5.2f s\n", percentAboveBound / count,
                    seconds / count);
    }
};

void runType(int type) {
    Totals all;
    Totals large;
    for (const int jobs : {5, 10, 20, 50, 100}) {
        for (const int stages : {2, 5, 8}) {
            Totals ofClass;
            for (int draw = 0; draw < 10; ++draw) {
                const std::uint64_t seed = (((10 + type) * 1000 + jobs) * 100 + stages) * 100 + draw;
                const Instance instance(
                    generateInstance({jobs, stages, static_cast<RecipeType>(type), seed}));
                const Result result = solve(instance, {.method = "cdads"});
                ofClass.add(instance, result);
                all.add(instance, result);
                if (jobs >= 20) {
                    large.add(instance, result);
                }
            }
            std::printf("Type %d, %3d jobs, %d stages: ", type, jobs, stages);
            ofClass.print();
        }
    }
    std::printf("Type %d, 20 jobs or more:    ", type);
    large.print();
    std::printf("Type %d, all:                ", type);
    all.print();
}

} // namespace
} // namespace cdads

int main() {
    cdads::runType(1);
    cdads::runType(2);
}
