#pragma once

#include "core/model/input_error.h"

#include <QFile>
#include <QString>
#include <QTest>

#include <functional>

/// Fails with the whole text in view.
#define VERIFY_CONTAINS(text, part)                                                                          \
    QVERIFY2(QString(text).contains(part), qPrintable("The text was: " + QString(text)))

/// For searches of realistic length, which a debug build's assertions and sanitizers slow down a hundredfold.
#ifdef NDEBUG
#define SKIP_UNLESS_OPTIMISED() static_cast<void>(0)
#else
#define SKIP_UNLESS_OPTIMISED() QSKIP("This search is too long for a debug build.")
#endif

namespace cdads::testing {

/// For properties that run a search on each case: a debug build tries a tenth of them.
constexpr int fewerIfDebugging(int cases) {
#ifdef NDEBUG
    return cases;
#else
    return cases / 10;
#endif
}

/// The message of the InputError that the action throws.
inline QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "nothing was refused";
}

inline QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Returns the path.
inline QString fileWith(const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s", qPrintable(path));
    }
    return path;
}

inline QString sourcePath(const QString& relative) {
    return CDADS_SOURCE_DIR "/" + relative;
}

} // namespace cdads::testing
