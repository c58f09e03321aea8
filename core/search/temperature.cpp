#include "core/search/temperature.h"

#include <array>
#include <cmath>

namespace cdads {
namespace {

constexpr std::size_t toleranceSteps = 1024;

/// Quantiles of the exponential distribution, by summing its derivative 1 / (1 - p).
constexpr std::array<float, toleranceSteps> toleranceQuantiles = [] {
    std::array<float, toleranceSteps> quantiles{};
    for (std::size_t step = 1; step < toleranceSteps; ++step) {
        quantiles[step] = quantiles[step - 1] + 1 / static_cast<float>(toleranceSteps - step);
    }
    return quantiles;
}();

} // namespace

double Cooling::at(double progress) const {
    constexpr int binaryDigits = 10;
    double temperature = hot;
    double factor = cold / hot;
    for (int digit = 0; digit < binaryDigits; ++digit) {
        factor = std::sqrt(factor);
        progress *= 2;
        if (progress >= 1) {
            temperature *= factor;
            progress -= 1;
        }
    }
    return temperature;
}

double drawTolerance(Random& random, double temperature) {
    return temperature * toleranceQuantiles[random.next() % toleranceSteps];
}

} // namespace cdads
