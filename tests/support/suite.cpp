#include "tests/support/suite.h"

#include <QTest>

#include <map>

namespace cdads::testing {
namespace {

std::map<std::string, std::unique_ptr<QObject> (*)()>& suites() {
    static std::map<std::string, std::unique_ptr<QObject> (*)()> all;
    return all;
}

} // namespace

bool addSuite(const char* name, std::unique_ptr<QObject> (*make)()) noexcept {
    return suites().emplace(name, make).second;
}

int runSuites(int argc, char** argv) {
    if (argc > 1) {
        const auto suite = suites().find(argv[1]);
        if (suite == suites().end()) {
            qCritical("There is no suite %s", argv[1]);
            return 1;
        }
        return QTest::qExec(suite->second().get(), argc - 1, argv + 1);
    }
    int failures = 0;
    for (const auto& [name, make] : suites()) {
        failures += QTest::qExec(make().get(), argc, argv);
    }
    return failures == 0 ? 0 : 1;
}

} // namespace cdads::testing
