#pragma once

#include <QObject>

#include <memory>

namespace cdads::testing {

/// Several Qt Test classes share one program, which keeps the build short. `PROGRAM NAME [options]` runs the
/// class of that name, and `PROGRAM` alone runs all.
int runSuites(int argc, char** argv);

bool addSuite(const char* name, std::unique_ptr<QObject> (*make)()) noexcept;

template <typename Suite>
bool addSuite(const char* name) noexcept {
    return addSuite(name, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
}

} // namespace cdads::testing

/// The name is that of the file without "_test.cpp".
#define CDADS_SUITE(Suite, name) const bool added##Suite = cdads::testing::addSuite<Suite>(name);
