// CDADS with its defaults on 300 draws by the paper's recipe, and CDADS+ on those of 20 jobs or more. The
// lines for a number of jobs are the figures of the closing lesson. Run it on a quiet machine.

#include "core/lesson/our_results.h"
#include "tests/support/recipe_draws.h"

#include <cstdio>

namespace cdads::testing {
namespace {

struct Totals {
    int count = 0;
    RecipeMeans sum;

    void add(const RecipeMeans& means) {
        ++count;
        sum.percent += means.percent;
        sum.seconds += means.seconds;
    }

    void print(RecipeType type, const std::string& what) const {
        std::printf("Type %d, %-27s %7.3f %% above the paper's bound, %5.2f s\n", static_cast<int>(type),
                    (what + ":").c_str(), sum.percent / count, sum.seconds / count);
    }
};

void runType(RecipeType type) {
    constexpr int fewestLarge = 20;
    Totals all;
    Totals large;
    Totals largeByPlus;
    for (const int jobs : {5, 10, 20, 50, 100}) {
        const std::string size = std::to_string(jobs) + " jobs";
        Totals ofSize;
        for (const int stages : {2, 5, 8}) {
            const RecipeMeans means = meanAbovePaperBound(type, jobs, {.method = "cdads"}, {stages});
            Totals{1, means}.print(type, size + ", " + std::to_string(stages) + " stages");
            ofSize.add(means);
            all.add(means);
            if (jobs >= fewestLarge) {
                large.add(means);
            }
        }
        ofSize.print(type, size);
        if (jobs >= fewestLarge) {
            const RecipeMeans means = meanAbovePaperBound(
                type, jobs, {.method = "cdads-plus", .timeLimit = measuredSeconds, .threads = 2});
            Totals{1, means}.print(type, size + ", CDADS+");
            largeByPlus.add(means);
        }
    }
    large.print(type, "20 jobs or more");
    largeByPlus.print(type, "20 jobs or more, CDADS+");
    all.print(type, "all");
}

} // namespace
} // namespace cdads::testing

int main() {
    cdads::testing::runType(cdads::RecipeType::MixedStages);
    cdads::testing::runType(cdads::RecipeType::EqualStages);
}
